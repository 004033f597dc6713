// The sub-actions that decide what runs next.
import { type Fields, Unfit } from '../export/fields.js';
import { type Step, STEP } from '../export/read-export.js';
import { conditionOf, equality } from './conditions.js';
import { block, call, comment, cph, indented, type Lines, numberIn, oneLine, quoted } from './csharp.js';
import { textCode, textOf, wholeOf } from './text.js';
import type { Translation, Translator, Translators } from './translation.js';

const STOP = 'return false;';

const stepsIn = ({ steps }: Step, type: number): Step[] => steps.filter((one) => one.type === type);

/** What stands beside the branches, where it is not known to run. */
function straysIn({ steps }: Step, translation: Translation, ...branches: number[]): Lines {
  const strays = steps.filter(({ type }) => !branches.includes(type));
  return strays.flatMap((one) =>
    one.type === STEP.comment ? translation.code([one]) : translation.leaveOut(one, 'it stands in no branch'),
  );
}

function section(label: string, lines: Lines): Lines {
  return [label, ...indented(lines.at(-1) === STOP ? lines : [...lines, 'break;'])];
}

/** Runs one of them. One without a weight has the weight 1. */
export function oneOf(steps: readonly Step[], translation: Translation): Lines {
  const isChoice = ({ isEnabled, type }: Step): boolean => isEnabled && type !== STEP.comment;
  const choices = steps.filter(isChoice);
  if (choices.length < 2) return translation.code(steps);
  const weights = choices.map(({ fields }) => (fields.number('weight') > 0 ? fields.number('weight') : 1));
  const pick =
    new Set(weights).size === 1
      ? call('CPH.Between', '1', String(choices.length))
      : call('Pick', weights.map((weight) => Math.min(weight, 1e9)).join(', '));
  const others = translation.code(steps.filter((step) => !isChoice(step)));
  const sections = choices.flatMap((step, index) => section(`case ${index + 1}:`, translation.code([step])));
  return [...others, '// One of these, at random.', ...block(`switch (${pick})`, sections)];
}

const contentOf: Translator = (fields, translation, { steps }) =>
  fields.flag('random') ? oneOf(steps, translation) : translation.code(steps);

function idIn(fields: Fields, field: string, noun: string): string {
  if (!fields.id(field)) throw new Unfit(`it names no ${noun}`);
  return fields.id(field);
}

/** The code for an action's id, and a comment that names it. */
function actionIn(fields: Fields, field: string, translation: Translation): [string, string] {
  const id = idIn(fields, field, 'action');
  const name = translation.actionName(id);
  if (name === undefined) translation.remark(`It needs the action with the id ${id}, which the export lacks.`);
  return [quoted(id), ` // ${oneLine(name ?? 'This action was not in the export.')}`];
}

function runAction(fields: Fields, field: string, isImmediate: boolean, translation: Translation): Lines {
  const [id, named] = actionIn(fields, field, translation);
  return [cph('RunActionById', id, isImmediate ? undefined : 'runImmediately: false') + named];
}

/** Before 1.0, each side runs an action, and then goes on or stops. */
function oldBranch(fields: Fields, [action, immediately, after]: readonly string[], translation: Translation): Lines {
  const run = fields.id(action) ? runAction(fields, action, fields.flag(immediately, true), translation) : [];
  return [...run, ...fields.choice(after, [[], [STOP]])];
}

const ifElse: Translator = (fields, translation, step) => {
  const condition = conditionOf(fields);
  const side = (type: number, ...oldFields: string[]): Lines => [
    ...translation.code(stepsIn(step, type)),
    ...oldBranch(fields, oldFields, translation),
  ];
  const then = side(STEP.then, 'actionId', 'runImmediately', 'afterAction');
  const otherwise = side(STEP.else, 'elseActionId', 'elseRunImmediately', 'elseAfterAction');
  const strays = straysIn(step, translation, STEP.then, STEP.else);
  return [...strays, ...block(`if (${condition})`, then), ...(otherwise.length > 0 ? block('else', otherwise) : [])];
};

const switchCases: Translator = (fields, translation, step) => {
  const input = translation.newVariable('input');
  const isTyped = fields.flag('autoType');
  const cases = stepsIn(step, STEP.case).flatMap((one) => {
    const tests = one.fields.texts('values').map((value) => {
      const isExact = one.fields.flag('caseSensitive') || (isTyped && numberIn(value) !== undefined);
      return isExact ? equality(input, value, isTyped) : call('Same', input, textCode(value));
    });
    const test = (one.isEnabled && tests.join(' || ')) || 'false';
    return section(`case string ${input} when ${test}:`, translation.code([one]));
  });
  const otherwise = translation.code(stepsIn(step, STEP.default));
  const sections = [...cases, ...(otherwise.length > 0 ? section('default:', otherwise) : [])];
  const strays = straysIn(step, translation, STEP.case, STEP.default);
  return [...strays, ...block(`switch (${textOf(fields, 'input')})`, sections)];
};

/** A result of false ends the action, unless it is kept. */
function callMethod(fields: Fields, code: string, method: string): Lines {
  const result = call('CPH.ExecuteMethod', quoted(code), quoted(method));
  if (!fields.flag('saveResultToVariable')) return [`if (!${result}) ${STOP}`];
  return [fields.text('saveToVariable') ? cph('SetArgument', textOf(fields, 'saveToVariable'), result) : `${result};`];
}

const runCode: Translator = (fields, translation, step) => {
  const stem = translation.stemOf(step);
  if (stem === undefined) throw new Unfit('its C# is missing or damaged');
  return [`// The C# in ${stem}.cs`, ...callMethod(fields, stem, 'Execute')];
};

const runMethod: Translator = (fields, translation) => {
  const id = fields.id('executeCodeId');
  if (!id || !fields.text('method')) throw new Unfit('it names no method');
  const stem = translation.stemOf(id);
  if (stem === undefined) translation.remark(`It needs the C# with the id ${id}, which the export lacks.`);
  return callMethod(fields, stem ?? id, fields.text('method'));
};

/** `members` switch it on and off, and `isOn` is the code that tells which it is. */
function switching(fields: Fields, id: string, members: readonly string[], isOn: string): Lines {
  const [on, off] = members.map((member) => cph(member, id));
  return fields.choice('state', [[on], [off], [`if (${isOn}) ${off}`, `else ${on}`]]);
}

const isOnIn = (list: string, id: string): string =>
  `CPH.${list}().Any(one => one.Id.ToString() == ${id} && one.Enabled)`;

const setActionState: Translator = (fields, translation) => {
  const [id, named] = actionIn(fields, 'actionId', translation);
  const [first, ...rest] = switching(fields, id, ['EnableActionById', 'DisableActionById'], isOnIn('GetActions', id));
  return [first + named, ...rest];
};

const setCommandState: Translator = (fields) => {
  const id = quoted(idIn(fields, 'commandId', 'command'));
  return switching(fields, id, ['EnableCommand', 'DisableCommand'], isOnIn('GetCommands', id));
};

const setTimerState: Translator = (fields) => {
  const id = quoted(idIn(fields, 'timerId', 'timer'));
  return switching(fields, id, ['EnableTimerById', 'DisableTimerById'], call('CPH.GetTimerState', id));
};

const setRewardState: Translator = (fields, translation) => {
  const id = quoted(idIn(fields, 'rewardId', 'reward'));
  translation.remark("It switches a reward by its id, which must be one of your channel's.");
  return [cph(fields.choice('state', ['EnableReward', 'DisableReward']), id)];
};

const delay: Translator = (fields) => {
  const least = wholeOf(fields, 'value');
  return [cph('Wait', fields.flag('random') ? call('CPH.Between', least, wholeOf(fields, 'maxValue')) : least)];
};

export const FLOW_STEPS: Translators = {
  [STEP.comment]: (fields) => comment(fields.text('value')),
  [STEP.code]: runCode,
  [STEP.method]: runMethod,
  [STEP.group]: (fields, ...rest) => [
    '',
    ...comment(`Group: ${fields.text('name')}`),
    ...contentOf(fields, ...rest),
    '',
  ],
  [STEP.then]: contentOf,
  [STEP.else]: contentOf,
  [STEP.case]: contentOf,
  [STEP.default]: contentOf,
  // The export spells the field so.
  4: (fields, translation) => runAction(fields, 'actionId', fields.flag('runImmedately', true), translation),
  8: setTimerState,
  9: setCommandState,
  120: ifElse,
  124: () => [STOP],
  127: switchCases,
  200: setRewardState,
  1002: delay,
  1004: setActionState,
};
