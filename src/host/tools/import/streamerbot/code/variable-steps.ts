// The sub-actions that set arguments and variables.
import type { Fields } from '../export/fields.js';
import { call, cph, quoted } from './csharp.js';
import { numberCode, onlyArgumentIn, textOf, valueCode, wholeOf } from './text.js';
import type { Translator, Translators } from './translation.js';

/** The argument that has the id of a variable's user. A global variable has none. */
const OWNERS = ['', 'userId', 'targetUserId'] as const;

interface Variable {
  readonly get: string;
  set(value: string): string;
}

function variableIn(fields: Fields, ownerField: string): Variable {
  const owner = fields.choice(ownerField, OWNERS);
  const noun = owner ? 'TwitchUserVarById' : 'GlobalVar';
  const place = [owner ? `${call('ValueOf', quoted(owner))}?.ToString()` : undefined, textOf(fields, 'variableName')];
  const persisted = fields.flag('persisted', true) ? undefined : 'persisted: false';
  return {
    get: call(`CPH.Get${noun}<object>`, ...place, persisted),
    set: (value) => cph(`Set${noun}`, ...place, value, persisted),
  };
}

/** Versions without the switch always have "Auto Type". */
const valueIn = (fields: Fields, name: string): string => valueCode(fields.text(name), fields.flag('autoType', true));

const amountIn = (fields: Fields): string => numberCode(fields.text('value').trim() || '1');

const setArgument: Translator = (fields) => {
  const name = textOf(fields, 'variableName');
  const value = fields.flag('increment')
    ? call('Sum', call('ValueOf', name), amountIn(fields))
    : valueIn(fields, 'value');
  return [cph('SetArgument', name, value)];
};

/** A default is stored too. With neither, the argument stays absent. */
const getVariable: Translator = (fields, translation) => {
  const { get, set } = variableIn(fields, 'source');
  const name = textOf(fields, fields.text('destinationVariable') ? 'destinationVariable' : 'variableName');
  if (fields.text('defaultValue') !== '') {
    return [`if (${get} == null) ${set(valueIn(fields, 'defaultValue'))}`, cph('SetArgument', name, get)];
  }
  const stored = translation.newVariable('stored');
  return [`if (${get} is object ${stored}) ${cph('SetArgument', name, stored)}`];
};

const setVariable: Translator = (fields, translation) => {
  const { get, set } = variableIn(fields, 'destination');
  const ways = [
    () => valueIn(fields, 'value'),
    () => call('Sum', get, amountIn(fields)),
    () => call('Sum', get, `-${amountIn(fields).replace(/^-.*/, '($&)')}`),
  ];
  // The versions without "Auto Type" have a further way, which comes first: an argument by its bare name.
  const byName = (): string => call('ValueOf', quoted(onlyArgumentIn(fields.text('value')) ?? fields.text('value')));
  return [set(fields.choice('source', fields.has('autoType') || !translation.isOld ? ways : [byName, ...ways])())];
};

const randomNumber: Translator = (fields) => {
  const between = call('CPH.Between', wholeOf(fields, 'min'), wholeOf(fields, 'max'));
  return fields.choice('randomType', [
    [cph('SetArgument', '"randomNumber"', between)],
    [
      cph('SetArgument', '"randomFloat"', 'CPH.NextDouble()'),
      cph('SetArgument', '"randomPercent"', '(int)((double)args["randomFloat"] * 100)'),
    ],
  ]);
};

const lookUpTarget: Translator = (fields) => {
  if (fields.has('userLogin')) return [`${call('LookUpTarget', textOf(fields, 'userLogin'))};`];
  const name = fields.choice('sourceType', ['broadcastUserName', 'userName', 'input0', fields.text('variable')]);
  return [`${call('LookUpTarget', call('Arg', quoted(name)))};`];
};

export const VARIABLE_STEPS: Translators = {
  21: () => ['LookUpBroadcaster();'],
  50: lookUpTarget,
  121: getVariable,
  122: setVariable,
  123: setArgument,
  1003: randomNumber,
};
