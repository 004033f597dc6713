// All that an import would write, worked out before any of it is.
import { createHash } from 'node:crypto';
import { decodeText } from '../../../base/files/decode-text.js';
import type { Table } from '../../../base/settings/read-settings.js';
import { cutText } from '../../../base/whole-characters.js';
import type { ImportItem } from '../destination.js';
import { written } from './binding-tables.js';
import { Bindings, describe } from './bindings.js';
import { type Neighbours, writeAction } from './code/write-action.js';
import type { Fields } from './export/fields.js';
import { allSteps, type Export, type ExportedAction, NEWEST_VERSIONS, type Step, STEP } from './export/read-export.js';
import { LARGEST_UNPACKED, refuseOversized } from './export/unpack.js';
import type { Stems } from './stems.js';

const MOST_SCRIPTS = 5000;
/** In a comment. */
const LONGEST_NAME = 100;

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

/** A second import knows a thing by its id, so one that has none gets one from its content. */
function lastingId(fields: Fields): string {
  return fields.id() || createHash('sha256').update(JSON.stringify(fields.values)).digest('hex').slice(0, 32);
}

function codeIn({ steps }: ExportedAction): Code[] {
  return allSteps(steps).flatMap((step) => {
    const { byteCode } = step.fields.values;
    if (step.type !== STEP.code || typeof byteCode !== 'string' || /[^\w+/=\s]/.test(byteCode)) return [];
    const text = decodeText(Buffer.from(byteCode, 'base64'));
    return text.trim() === '' ? [] : [{ step, text }];
  });
}

/** Whether one file can be both the action and its C#. Code with a name needs its own id, for other exports. */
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

interface Part extends Code {
  readonly stem: string;
}

/** An action, with the names of its files. */
interface Layout {
  readonly action: ExportedAction;
  readonly stem: string;
  /** The C# that is the action itself, or else that in files of its own. */
  readonly whole?: Code;
  readonly parts: readonly Part[];
}

function layOut(actions: readonly ExportedAction[], stems: Stems): Layout[] {
  const steps = actions.flatMap((action) => allSteps(action.steps));
  const ofType = (wanted: number): Step[] => steps.filter(({ type }) => type === wanted);
  if (actions.length + ofType(STEP.code).length > MOST_SCRIPTS) {
    refuseOversized(`it has more than ${MOST_SCRIPTS} actions and C# sub-actions`);
  }
  const calledIds = new Set(ofType(STEP.method).map(({ fields }) => fields.id('executeCodeId')));
  // Actions have first claim to their names.
  const actionStems = actions.map(({ fields, name }) => stems.choose(lastingId(fields), name));
  return actions.map((action, index) => {
    const [stem, code] = [actionStems[index], codeIn(action)];
    const whole = code.length === 1 && isWholeAction(code[0], action, calledIds) ? code[0] : undefined;
    const withStem = (one: Code): Part => ({ ...one, stem: stems.choose(lastingId(one.step.fields), stem, '-code') });
    return { action, stem, whole, parts: whole ? [] : code.map(withStem) };
  });
}

function neighboursIn({ version, actions }: Export, layouts: readonly Layout[]): Neighbours {
  const names = new Map(actions.map(({ id, name }) => [id, cutText(name, LONGEST_NAME)]));
  const codeStems = new Map<Step | string, string>();
  for (const { step, stem } of layouts.flatMap(({ parts }) => parts)) {
    codeStems.set(step, stem).set(step.fields.id(), stem);
  }
  return {
    isOld: version < NEWEST_VERSIONS[0],
    actionName: (id) => names.get(id),
    stemOf: (code) => codeStems.get(code),
  };
}

function scriptOf(layout: Layout, neighbours: Neighbours, bindings: Bindings, setUpId: string): PlannedScript {
  const { action, stem, whole, parts } = layout;
  const { text, remarks: ofCode } = whole ? { text: whole.text, remarks: [] } : writeAction(action, neighbours);
  const remarks = new Set(ofCode);
  const section = {
    name: action.name,
    id: lastingId(action.fields),
    ...bindings.sectionOf(action, (sentence) => remarks.add(sentence)),
    ...(whole && settingsOfCode(whole.step)),
  };
  if (setUpId && action.id === setUpId) remarks.add(`It sets the others up: run it once, with \`:action ${stem}\`.`);
  if (parts.length > 0) remarks.add(`Its C# is in ${parts.map((part) => `${part.stem}.cs`).join(', ')}.`);
  const comments = whole ? action.steps.filter((step) => step !== whole.step) : [];
  return { stem, text, section, comments: comments.map(({ fields }) => fields.text('value')), remarks: [...remarks] };
}

function partsOf({ stem: actionStem, parts }: Layout): PlannedScript[] {
  return parts.map(({ stem, text, step }) => {
    const section = { id: lastingId(step.fields), ...settingsOfCode(step), commands: [] };
    return { stem, text, section, comments: [`C# that ${actionStem}.cs runs.`], remarks: [] };
  });
}

export function planImport(exported: Export, stems: Stems): Plan {
  const layouts = layOut(exported.actions, stems);
  const [neighbours, bindings] = [neighboursIn(exported, layouts), new Bindings(exported)];
  let length = 0;
  const scripts = layouts.flatMap((layout) => {
    const script = scriptOf(layout, neighbours, bindings, exported.setUpId);
    length += script.text.length;
    if (length > LARGEST_UNPACKED) refuseOversized('its scripts would have more than 50 MB');
    return [script, ...partsOf(layout)];
  });
  return { title: exported.title, scripts, items: itemsAbout(exported, bindings) };
}
