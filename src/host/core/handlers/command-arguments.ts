// A command's words as the values of typed parameters.
import type { Value } from '../../../runtime/value.js';
import { defaultOf } from '../../../types/behavior.js';
import type { Parameter } from '../../../types/members.js';
import { StringType } from '../../../types/core-types.js';
import type { Type } from '../../../types/type.js';
import { textReaderOf } from './read-text.js';
import type { Store } from '../store/store.js';
import { User } from '../../features/users/user.js';
import { UserType } from '../../features/users/user-type.js';

/** Phones type curly quotes. A quote that is not closed is part of a plain word. */
const NEXT_WORD = /^(?:["“„]([^"“”]*)["”“](?!\S)|(\S+))\s*/;

/** What to tell a viewer whose words do not fit. */
export class Usage {
  constructor(readonly text: string) {}
}

export const isArgumentType = (type: Type): boolean => type === UserType || textReaderOf(type) !== undefined;

export const isOptional = ({ optional, type }: Parameter): boolean => Boolean(optional) || type.kind === 'nullable';

export const fallbackOf = ({ optional, type }: Parameter): Value => optional?.value ?? defaultOf(type);

function placeholder(parameter: Parameter): string {
  const name = parameter.type === UserType ? `@${parameter.name}` : parameter.name;
  return isOptional(parameter) ? `[${name}]` : `<${name}>`;
}

function readWord(word: string, type: Type, store: Store): Value {
  if (type !== UserType) return textReaderOf(type)?.read(word);
  const profile = store.users.byLogin(word.replace(/^@|[,:]$/g, ''));
  return profile && new User(store, profile);
}

/** A last `string` takes the rest of the line. Words beyond the last parameter are ignored. */
export function parseArguments(
  command: string,
  text: string,
  parameters: readonly Parameter[],
  store: Store,
): Value[] | Usage {
  const usage = (remark = ''): Usage =>
    new Usage(`Usage: ${command} ${parameters.map(placeholder).join(' ')}${remark}`);
  const values: Value[] = [];
  let rest = text;
  for (const parameter of parameters) {
    const { name, type } = parameter;
    const next = NEXT_WORD.exec(rest);
    if (!next) {
      if (!isOptional(parameter)) return usage();
      values.push(fallbackOf(parameter));
      continue;
    }
    const takesRest = type === StringType && parameter === parameters.at(-1) && next[0] !== rest;
    const value = takesRest ? rest : readWord(next[1] ?? next[2], type, store);
    // The viewer's own words are not repeated, so nobody can make the bot say something.
    if (value === undefined) return usage(` (${name} must be ${textReaderOf(type)?.wanted ?? 'someone seen here'})`);
    values.push(value);
    rest = rest.slice(next[0].length);
  }
  return values;
}
