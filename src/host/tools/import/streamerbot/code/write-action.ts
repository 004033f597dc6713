// An action's sub-actions, as one script.
import { counted } from '../../../../base/counted.js';
import { cutText } from '../../../../base/whole-characters.js';
import { CLASS_NAME } from '../../../../features/streamerbot/actions/program.js';
import { type Fields, Unfit } from '../export/fields.js';
import { type ExportedAction, type Step, STEP } from '../export/read-export.js';
import { refuseOversized } from '../export/unpack.js';
import { block, comment, commentedOut, cph, indented, type Lines, oneLine, quoted } from './csharp.js';
import { FLOW_STEPS, oneOf } from './flow-steps.js';
import { helpersFor, usingsFor } from './helpers.js';
import { OUTPUT_STEPS } from './output-steps.js';
import type { Translation, Translator, Translators } from './translation.js';
import { VARIABLE_STEPS } from './variable-steps.js';

const TRANSLATORS: Translators = { ...FLOW_STEPS, ...VARIABLE_STEPS, ...OUTPUT_STEPS };

/** The fields that every sub-action has. */
const USUAL_FIELDS = new Set(['id', 'type', 'index', 'enabled', 'weight', 'group', 'parentId', 'subActions']);
const LONGEST_DESCRIPTION = 2000;
const MOST_LINES = 50_000;

/** What an action's script must know of the rest of the export. */
export type Neighbours = Pick<Translation, 'isOld' | 'actionName' | 'stemOf'>;

export interface WrittenAction {
  readonly text: string;
  readonly remarks: readonly string[];
}

function settingsOf({ values }: Fields): string {
  const own = Object.entries(values).filter(([name, value]) => !USUAL_FIELDS.has(name) && value !== null);
  return own.length > 0 ? ` It had ${cutText(JSON.stringify(Object.fromEntries(own)), LONGEST_DESCRIPTION)}` : '';
}

/** Without two empty lines in a row, or one at either end. */
function tidied(lines: Lines): Lines {
  const single = lines.filter((line, index) => line !== '' || (index > 0 && lines[index - 1] !== ''));
  return single.at(-1) === '' ? single.slice(0, -1) : single;
}

class ActionWriter implements Translation {
  readonly isOld: boolean;
  readonly actionName: Neighbours['actionName'];
  readonly stemOf: Neighbours['stemOf'];
  readonly #remarks = new Set<string>();
  /** The types of the sub-actions that are left out, by the reason. */
  readonly #leftOut = new Map<string, number[]>();
  #variables = 0;
  #switchedOff = 0;
  /** Above 0 within what becomes a comment, where nothing is needed or missed. */
  #commentDepth = 0;

  constructor({ isOld, actionName, stemOf }: Neighbours) {
    this.isOld = isOld;
    this.actionName = actionName;
    this.stemOf = stemOf;
  }

  get remarks(): string[] {
    const leftOut = [...this.#leftOut].map(([reason, types]) => {
      return `Left out: ${counted(types.length, 'sub-action')} of type ${[...new Set(types)].join(', ')}, as ${reason}.`;
    });
    const switchedOff = `${counted(this.#switchedOff, 'disabled sub-action')} became comments.`;
    return [...leftOut, ...(this.#switchedOff > 0 ? [switchedOff] : []), ...this.#remarks];
  }

  code(steps: readonly Step[]): Lines {
    const isInUse = ({ isEnabled, type }: Step): boolean => isEnabled || type === STEP.comment;
    const lines = steps.flatMap((step) => (isInUse(step) ? this.#translate(step) : this.#disabled(step)));
    if (lines.length > MOST_LINES) refuseOversized(`one of its actions would have more than ${MOST_LINES} lines`);
    return tidied(lines);
  }

  newVariable(name: string): string {
    return `${name}${++this.#variables}`;
  }

  remark(sentence: string): void {
    if (this.#commentDepth === 0) this.#remarks.add(sentence);
  }

  leaveOut({ type, fields, steps }: Step, reason: string): Lines {
    if (this.#commentDepth === 0) {
      const types = this.#leftOut.get(reason) ?? [];
      types.push(type);
      this.#leftOut.set(reason, types);
    }
    return [
      ...comment(`LEFT OUT: a sub-action of type ${type}, as ${reason}.${settingsOf(fields)}`),
      ...this.#asComment(() => indented(this.code(steps))),
      cph('LogWarn', quoted(`A sub-action of type ${type} was left out by the import.`)),
    ];
  }

  #translate(step: Step): Lines {
    const translator = TRANSLATORS[step.type] as Translator | undefined;
    if (!translator) return this.leaveOut(step, 'the import has no translation for that');
    try {
      return translator(step.fields, this, step);
    } catch (thrown) {
      if (thrown instanceof Unfit) return this.leaveOut(step, thrown.message);
      throw thrown;
    }
  }

  #disabled(step: Step): Lines {
    if (this.#commentDepth === 0) this.#switchedOff++;
    return ['// Disabled in Streamer.bot:', ...this.#asComment(() => this.#translate(step))];
  }

  #asComment(write: () => Lines): Lines {
    this.#commentDepth++;
    const lines = commentedOut(tidied(write()));
    this.#commentDepth--;
    return lines;
  }
}

export function writeAction({ name, fields, steps }: ExportedAction, neighbours: Neighbours): WrittenAction {
  const writer = new ActionWriter(neighbours);
  const code = fields.flag('randomAction') ? oneOf(steps, writer) : writer.code(steps);
  if (fields.flag('concurrent') && steps.length > 1)
    writer.remark('Its sub-actions ran all at once, and now run in order.');
  const body = code.at(-1)?.startsWith('return ') ? code : [...code, 'return true;'];
  const members = [...block('public bool Execute()', body), ...helpersFor(code)];
  const lines = [
    ...comment(`The action "${oneLine(name)}", imported from Streamer.bot. tas.toml says what sets it off.`),
    ...usingsFor(members),
    '',
    ...block(`public class ${CLASS_NAME}`, members),
  ];
  return { text: `${lines.join('\n')}\n`, remarks: writer.remarks };
}
