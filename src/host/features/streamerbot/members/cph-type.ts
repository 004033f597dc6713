import { construct, method, property } from '../../../../types/declare.js';
import { defineClass, defineInterface } from '../../../../types/define.js';
import { currentRun } from '../../../core/runs/run.js';
import { ActionBoard } from '../actions/action-board.js';
import { NAMESPACE } from '../actions/enums.js';
import { CLASS_NAME } from '../actions/program.js';
import { channelMembers } from './channel.js';
import { chatMembers } from './chat.js';
import { clipMembers } from './clips.js';
import { flowMembers } from './flow.js';
import { groupMembers } from './groups.js';
import { lackingMembers } from './lacking.js';
import { obsMembers } from './obs.js';
import { outputMembers } from './outputs.js';
import { rewardMembers } from './rewards.js';
import { switchMembers } from './switches.js';
import { tokenMembers } from './token.js';
import { twitchUserMembers } from './twitch-users.js';
import { variableMembers } from './variables.js';

export const CphType = defineInterface('IInlineInvokeProxy', {
  doc: 'What an action has as `CPH`.',
  namespace: NAMESPACE,
  instanceOf: ActionBoard,
  members: () => [
    ...flowMembers(),
    ...variableMembers(),
    ...switchMembers(),
    ...groupMembers(),
    ...chatMembers(),
    ...twitchUserMembers(),
    ...channelMembers(),
    ...clipMembers(),
    ...rewardMembers(),
    ...obsMembers(),
    ...outputMembers(),
    ...tokenMembers(),
    ...lackingMembers(),
  ],
});

class InlineBase {}

const currentBoard = (): ActionBoard => currentRun().surroundings.stateOf(ActionBoard);

export const InlineBaseType = defineClass('CPHInlineBase', {
  doc: 'What the class `CPHInline` of an action starts with, whether or not it says so.',
  namespace: NAMESPACE,
  isBase: true,
  isExtensible: true,
  instanceOf: InlineBase,
  servesScriptsWith: CLASS_NAME,
  members: () => [
    construct('()', 'For a class that derives from it.', () => new InlineBase()),
    method('virtual void Init()', 'Runs before the first use of the object.', () => {}),
    method('virtual bool Execute()', 'Runs each time that the action does.', () => true),
    method(
      'virtual void Dispose()',
      'Runs when the action is reloaded, disabled or removed, or the bot stops.',
      () => {},
    ),
    property('static IInlineInvokeProxy CPH', 'All that an action can ask of the bot.', currentBoard),
    property('static Dictionary<string, object> args', 'The arguments of this run.', () => currentBoard().args),
  ],
});
