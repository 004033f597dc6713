// All that an import would write, worked out before any of it is.
import { decodeText } from '../../../base/files/decode-text.js';
import type { Table } from '../../../base/settings/read-settings.js';
import type { ImportItem } from '../destination.js';
import { Bindings, describe, written } from './bindings.js';
import { type Neighbours, writeAction } from './code/write-action.js';
import type { Fields } from './export/fields.js';
import { allSteps, type Export, type ExportedAction, NEWEST_VERSIONS, type Step, STEP } from './export/read-export.js';
import { refuseOversized } from './export/unpack.js';
import type { Stems } from './stems.js';

const MOST_SCRIPTS = 5000;

export interface PlannedScript {
  readonly stem: string;
  readonly text: string;
  /** Its values in tas.toml, and the comments above them. */
  readonly section: Table;
  readonly comments: readonly string[];
  readonly remarks: readonly string[];
}

export interface Plan {
  readonly title: string;
  readonly scripts: readonly PlannedScript[];
  /** About the export as a whole. */
  readonly items: readonly ImportItem[];
}

/** A C# sub-action. */
interface Code {
  readonly step: Step;
  readonly text: string;
}

function codeIn({ steps }: ExportedAction): Code[] {
  return allSteps(steps).flatMap((step) => {
    const { byteCode } = step.fields.values;
    if (step.type !== STEP.code || typeof byteCode !== 'string' || /[^\w+/=\s]/.test(byteCode)) return [];
    const text = decodeText(Buffer.from(byteCode, 'base64'));
    return text.trim() === '' ? [] : [{ step, text }];
  });
}

/** Whether one file can be both the action and its C#. Code with a name is called from elsewhere, even while its action is off. */
function isWholeAction({ step }: Code, { steps }: ExportedAction, calledIds: ReadonlySet<string>): boolean {
  const { isEnabled, fields } = step;
  const isAlone = steps.every((one) => one === step || one.type === STEP.comment);
  const isCalled = fields.text('name').trim() !== '' || calledIds.has(fields.id());
  return isAlone && isEnabled && !isCalled && !fields.flag('saveResultToVariable');
}

function settingsOfCode({ fields }: Step): Table {
  return written({
    code_name: fields.text('name').trim(),
    precompile: fields.flag('precompile') || undefined,
    keep_alive: fields.flag('keepAlive', true) && undefined,
  });
}

function itemsAbout(exported: Export, { used }: Bindings): ImportItem[] {
  const skipped = (noun: string, things: readonly Fields[], detail: string): ImportItem[] =>
    things.filter((one) => !used.has(one)).map((one) => ({ outcome: 'skipped', subject: describe(noun, one), detail }));
  const newer = 'It is from a newer Streamer.bot than the import knows, so read its scripts with care.';
  const notes: ImportItem[] = [{ outcome: 'note', subject: 'the export', detail: newer }];
  return [
    ...skipped('command', exported.commands, 'No action of the export has it.'),
    ...skipped('timer', exported.timers, 'No action of the export has it.'),
    ...skipped('WebSocket', exported.sockets, 'Scripts open no sockets.'),
    ...(exported.version > NEWEST_VERSIONS[1] ? notes : []),
  ];
}

export function planImport(exported: Export, stems: Stems): Plan {
  const steps = exported.actions.flatMap((action) => allSteps(action.steps));
  if (exported.actions.length + steps.filter(({ type }) => type === STEP.code).length > MOST_SCRIPTS) {
    refuseOversized(`it has more than ${MOST_SCRIPTS} actions and C# sub-actions`);
  }
  const calledIds = new Set(
    steps.filter(({ type }) => type === STEP.method).map(({ fields }) => fields.id('executeCodeId')),
  );
  // Actions have first claim to their names.
  const named = exported.actions.map((action) => ({ action, stem: stems.choose(action.id, action.name) }));
  const codeStems = new Map<Step | string, string>();
  const entries = named.map(({ action, stem }) => {
    const code = codeIn(action);
    const whole = code.find((one) => isWholeAction(one, action, calledIds));
    const parts = (whole ? [] : code).map((one) => {
      const partStem = stems.choose(one.step.fields.id(), stem, '-code');
      codeStems.set(one.step, partStem).set(one.step.fields.id(), partStem);
      return { ...one, stem: partStem };
    });
    return { action, stem, whole, parts };
  });

  const names = new Map(exported.actions.map(({ id, name }) => [id, name]));
  const neighbours: Neighbours = {
    isOld: exported.version < NEWEST_VERSIONS[0],
    actionName: (id) => names.get(id),
    stemOf: (code) => codeStems.get(code),
  };
  const bindings = new Bindings(exported);
  const scripts = entries.flatMap(({ action, stem, whole, parts }): PlannedScript[] => {
    const { text, remarks: ofCode } = whole ? { text: whole.text, remarks: [] } : writeAction(action, neighbours);
    const remarks = new Set(ofCode);
    const section = bindings.sectionOf(action, (sentence) => remarks.add(sentence));
    if (action.id && action.id === exported.setUpId)
      remarks.add(`It sets the others up: run it once, with \`:action ${stem}\`.`);
    if (parts.length > 0) remarks.add(`Its C# is in ${parts.map((part) => `${part.stem}.cs`).join(', ')}.`);
    const comments = whole ? action.steps.filter((step) => step !== whole.step) : [];
    return [
      {
        stem,
        text,
        section: { ...section, ...(whole && settingsOfCode(whole.step)) },
        comments: comments.map(({ fields }) => fields.text('value')),
        remarks: [...remarks],
      },
      ...parts.map(({ stem: partStem, text: code, step }) => ({
        stem: partStem,
        text: code,
        section: { ...written({ id: step.fields.id() }), ...settingsOfCode(step), commands: [] },
        comments: [`C# that ${stem}.cs runs.`],
        remarks: [],
      })),
    ];
  });
  return { title: exported.title, scripts, items: itemsAbout(exported, bindings) };
}
