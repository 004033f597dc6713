// The exports of all versions, in one shape.
import { Fields, Unfit } from './fields.js';
import { refuseDamaged, unpack } from './unpack.js';

/** The `type` of the sub-actions that others look for. */
export const STEP = {
  comment: 1009,
  code: 99999,
  method: 99998,
  group: 99900,
  then: 99901,
  else: 99902,
  case: 99903,
  default: 99904,
} as const;

/** Those of Streamer.bot 1.0. */
export const NEWEST_VERSIONS = [23, 24] as const;

/** A sub-action, or a group of them. */
export interface Step {
  readonly type: number;
  readonly isEnabled: boolean;
  readonly fields: Fields;
  readonly steps: readonly Step[];
}

export interface ExportedAction {
  readonly id: string;
  readonly name: string;
  readonly fields: Fields;
  readonly steps: readonly Step[];
}

export interface Export {
  /** Its name, version and author, as far as it tells. */
  readonly title: string;
  readonly version: number;
  readonly actions: readonly ExportedAction[];
  readonly commands: readonly Fields[];
  readonly timers: readonly Fields[];
  readonly queues: readonly Fields[];
  readonly sockets: readonly Fields[];
  /** The action that Streamer.bot runs once, after importing. */
  readonly setUpId: string;
}

/** With all that they hold. */
export const allSteps = (steps: readonly Step[]): Step[] => steps.flatMap((step) => [step, ...allSteps(step.steps)]);

const inOrder = (steps: readonly Step[]): Step[] =>
  steps.toSorted((a, b) => a.fields.number('index') - b.fields.number('index'));

function stepOf(fields: Fields): Step {
  const steps = inOrder(fields.objects('subActions').map(stepOf));
  return { type: fields.number('type'), isEnabled: fields.flag('enabled', true), fields, steps };
}

/** Before 1.0 the list is flat, and each sub-action names its group. */
function flatStepsOf(action: Fields): Step[] {
  const members = new Map<string, Step[]>();
  const groups = action.objects('actionGroups').map((fields) => {
    const steps: Step[] = [];
    members.set(fields.text('name'), steps).set(fields.id(), steps);
    return { type: STEP.group, isEnabled: fields.flag('enabled', true), fields, steps };
  });
  members.delete('');
  const loose: Step[] = [];
  for (const step of inOrder(action.objects('actions').map(stepOf))) {
    (members.get(step.fields.text('group')) ?? loose).push(step);
  }
  return [...loose, ...groups];
}

function actionOf(fields: Fields): ExportedAction {
  const steps = inOrder([...flatStepsOf(fields), ...fields.objects('subActions').map(stepOf)]);
  return { id: fields.id(), name: fields.text('name').trim() || 'Action', fields, steps };
}

function exportOf(envelope: Fields): Export {
  const data = envelope.has('data') ? envelope.object('data') : envelope;
  const meta = envelope.has('meta') ? envelope.object('meta') : undefined;
  if (!['actions', 'commands', 'timers'].some((name) => data.has(name))) throw new Unfit('it has no list of actions');
  const author = meta?.text('author');
  const title = [(meta ?? envelope).text('name'), meta?.text('version'), author && `by ${author}`];
  return {
    title: title[0] ? title.filter(Boolean).join(' ') : '',
    version: envelope.number('version'),
    actions: data.objects('actions').map(actionOf),
    commands: data.objects('commands'),
    timers: data.objects('timers'),
    queues: data.objects('queues'),
    sockets: [...data.objects('websocketServers'), ...data.objects('websocketClients')],
    setUpId: meta?.id('autoRunAction') ?? '',
  };
}

/** What `read` finds unfit is damage to the whole export. */
export function readExport<Result>(path: string, read: (exported: Export) => Result): Result {
  try {
    return read(exportOf(new Fields({ content: unpack(path) }).object('content')));
  } catch (thrown) {
    if (thrown instanceof Unfit) refuseDamaged(thrown.message);
    throw thrown;
  }
}
