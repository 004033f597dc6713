// Switching actions, commands and timers. None of it starts a script that the streamer has disabled.
import { meter } from '../../../../runtime/meter.js';
import { List } from '../../../../stdlib/containers/list.js';
import { type MemberDeclaration, method } from '../../../../types/declare.js';
import type { Table } from '../../../base/settings/read-settings.js';
import { inRange } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { STEPS_A_QUERY } from '../../users/datum-members.js';
import type { ActionBoard } from '../actions/action-board.js';
import type { ActionTimer } from '../actions/action-timer.js';
import { guidOf, hasId } from '../actions/arguments.js';
import type { SwitchKind } from '../actions/records.js';
import {
  type ActionBinding,
  type CommandBinding,
  identityOf,
  isSameName,
  type Switchable,
} from '../bindings/binding.js';
import { LONGEST_INTERVAL } from '../bindings/read-binding.js';
import { warnOfAbsence } from './flow.js';
import { ACTION_DATA, COMMAND_DATA } from './models.js';

const isCalled = (thing: Switchable, name: string): boolean => isSameName(thing.name, name) || hasId(thing, name);

/** Each once, however many actions have it. */
function commandsOf({ actions }: ActionBoard): CommandBinding[] {
  meter.tick(actions.size * STEPS_AN_ACTION);
  const all = [...actions].flatMap(({ binding }) => binding.commands);
  return [...new Map(all.map((command) => [identityOf(command), command])).values()];
}

const STEPS_AN_ACTION = 20;

function timersCalled({ timers }: ActionBoard, name: string): ActionTimer[] {
  const found = timers?.all.filter(({ binding }) => isCalled(binding, name)) ?? [];
  meter.tick(STEPS_A_QUERY);
  if (found.length === 0) warnOfAbsence('timer', name);
  return found;
}

type Switch = (board: ActionBoard, name: string, isOn: boolean) => void;

const switchAction: Switch = (board, name, isOn) => {
  const action = board.find(name);
  meter.tick(STEPS_A_QUERY);
  if (action) board.records.switch('action', action.binding, isOn);
  else warnOfAbsence('action', name);
};

const switchCommand: Switch = (board, name, isOn) => {
  const found = commandsOf(board).filter((command) => isCalled(command, name));
  for (const command of found) board.records.switch('command', command, isOn);
  if (found.length === 0) warnOfAbsence('command', name);
};

const switchTimer: Switch = (board, name, isOn) => {
  for (const timer of timersCalled(board, name)) {
    board.records.switch('timer', timer.binding, isOn);
    currentRun().afterCommit(() => board.timers?.setRunning(timer, isOn));
  }
};

/** `rest` follows `Enable` and `Disable` in the two signatures. */
function pair(rest: string, subject: string, act: Switch): MemberDeclaration[] {
  return [true, false].map((isOn) => {
    const doc = `Switches ${subject} ${isOn ? 'on' : 'off'}. It stays so after a restart.`;
    return method(`void ${isOn ? 'Enable' : 'Disable'}${rest}`, doc, (board: ActionBoard, name: string) =>
      act(board, name, isOn),
    );
  });
}

function setTimerInterval(board: ActionBoard, name: string, seconds: number): void {
  inRange('interval', seconds, 1, LONGEST_INTERVAL);
  for (const timer of timersCalled(board, name)) {
    currentRun().afterCommit(() => board.timers?.change(timer, { ...timer.binding, seconds, mostSeconds: undefined }));
  }
}

function dataOf({ records }: ActionBoard, kind: SwitchKind, thing: CommandBinding | ActionBinding): Table {
  meter.tick(STEPS_A_QUERY);
  return { Id: guidOf(thing), Name: thing.name, Group: thing.group, Enabled: records.isOn(kind, thing) };
}

export const switchMembers = (): MemberDeclaration[] => [
  ...pair('Action(string actionName)', 'an action', switchAction),
  ...pair('ActionById(string actionId)', 'an action', switchAction),
  ...pair('Command(string id)', "an action's command", switchCommand),
  ...pair('Timer(string timerName)', "an action's timer", switchTimer),
  ...pair('TimerById(string timerId)', "an action's timer", switchTimer),
  method(
    'void SetTimerInterval(string timerId, int interval)',
    'Gives a timer other seconds, until its action is loaded again. It starts counting afresh.',
    setTimerInterval,
  ),
  method('bool GetTimerState(string timerId)', 'Whether a timer is switched on.', (board: ActionBoard, name: string) =>
    timersCalled(board, name).some(({ binding }) => board.records.isOn('timer', binding)),
  ),
  method('List<CommandData> GetCommands()', 'The commands of all actions.', (board: ActionBoard) => {
    const all = commandsOf(board).map((command) => {
      const words = { Commands: new List([...command.aliases]), RegexCommand: command.regex?.pattern };
      return COMMAND_DATA.of({ ...dataOf(board, 'command', command), ...words });
    });
    return new List(all);
  }),
  method('List<ActionData> GetActions()', 'All actions.', (board: ActionBoard) => {
    const bindings = [...board.actions].map(({ binding }) => binding);
    return new List(bindings.map((one) => ACTION_DATA.of({ ...dataOf(board, 'action', one), Queue: one.queue })));
  }),
];
