// A look-up or an action is declared once, and gives its script members and, if it changes something, its effect.
import { ScriptException } from '../../../../runtime/failures.js';
import type { Value } from '../../../../runtime/value.js';
import type { ScriptTask } from '../../../../runtime/waiting/task.js';
import { type MemberDeclaration, method } from '../../../../types/declare.js';
import { defineEffect, type EffectDeclaration, type Shaped } from '../../../core/effects/effect.js';
import type { DataOf, Fields } from '../../../core/events/fields.js';
import { outsideTask } from '../../../core/runs/later.js';
import { currentRun } from '../../../core/runs/run.js';
import type { Ability } from '../login/scopes.js';
import type { Steps } from './call.js';
import { type Inquiry, type Line, TwitchDesk } from './twitch-desk.js';

interface Member {
  /** Several are overloads. Each that takes a `User user` has a twin that takes a login. */
  readonly signature: string | readonly string[];
  readonly doc: string;
  /** Without one, any login will do. */
  readonly ability?: Ability;
}

interface LookUp<Question> extends Member {
  /** Follows "Could not look up". */
  readonly subject: string;
  /** Turns the script's arguments into the question, inside its run. */
  take?(...args: never[]): Question;
  steps(question: Question): Steps<Value>;
}

interface ActionDetails<All extends Fields> extends Member {
  readonly ability: Ability;
  readonly fields: All;
  /** Checks the script's arguments, inside its run. */
  take(...args: never[]): DataOf<All>;
  /** Follows "Could not". */
  words(data: DataOf<All>): string;
  steps(data: DataOf<All>): Steps<Value | void>;
}

export interface Operation {
  members(): MemberDeclaration[];
}

export interface Action<Name extends string, All extends Fields> extends Operation {
  readonly effect: EffectDeclaration<Shaped<Name, All>, { readonly line: Line }>;
  inquiryOf(data: DataOf<All>): Inquiry<Value | void>;
}

function membersOf({ signature, doc }: Member, start: (args: never[]) => ScriptTask): MemberDeclaration[] {
  const overloads = [signature].flat().flatMap((one) => [one, one.replace('User user', 'string user')]);
  return [...new Set(overloads)].map((one) => method(one, doc, (_twitch: unknown, ...args: never[]) => start(args)));
}

export function taskOf(inquiry: Inquiry<Value | void>): ScriptTask {
  const run = currentRun();
  return outsideTask(run, (task) => {
    run.surroundings.stateOf(TwitchDesk).inquire(inquiry, (outcome) => {
      if (outcome instanceof ScriptException) task.reject(outcome);
      else task.resolve(outcome ?? null);
    });
  });
}

export function defineLookUp<Question = void>(lookUp: LookUp<Question>): Operation {
  const { subject, ability, take, steps } = lookUp;
  const start = (args: never[]): ScriptTask =>
    taskOf({ aim: `look up ${subject}`, ability, isAction: false, steps: steps(take?.(...args) as Question) });
  return { members: () => membersOf(lookUp, start) };
}

export function defineAction<Name extends string, All extends Fields>(
  name: Name,
  details: ActionDetails<All>,
): Action<Name, All> {
  const { doc, ability, fields, take, words, steps } = details;
  const effect: Action<Name, All>['effect'] = defineEffect(name, {
    ...{ doc, fields, words, label: 'twitch' },
    // The desk sends it, since the script waits for the answer.
    send: (_effect, { line }: { readonly line: Line }) => !line.isTest() && !line.obstacleTo(ability),
  });
  const inquiryOf: Action<Name, All>['inquiryOf'] = (data) => {
    return { aim: words(data), ability, isAction: true, steps: steps(data) };
  };
  const start = (args: never[]): ScriptTask => {
    const data = take(...args);
    currentRun().add(effect.of(data as Parameters<typeof effect.of>[0]));
    return taskOf(inquiryOf(data));
  };
  return { effect, inquiryOf, members: () => membersOf(details, start) };
}
