// A command's words as the values of typed parameters.
import type { Value } from '../../../runtime/value.js';
import { defaultOf } from '../../../types/behavior.js';
import { StringType } from '../../../types/core-types.js';
import type { Parameter } from '../../../types/members.js';
import type { Type } from '../../../types/type.js';
import type { Store } from '../store/store.js';
import type { Library } from './binder.js';
import { Usage } from './handler.js';
import { textReaderOf, type WordReader } from './read-text.js';

/** Phones type curly quotes. A quote that is not closed is part of a plain word. */
const NEXT_WORD = /^(?:["“„]([^"“”]*)["”“](?!\S)|(\S+))\s*/;

export interface WordParameter extends Parameter {
  readonly reader?: WordReader;
}

export function wordReaderOf(type: Type, { parameterTypes }: Library): WordReader | undefined {
  return parameterTypes.find((one) => one.type === type)?.word ?? textReaderOf(type);
}

export const isOptional = ({ optional, type }: Parameter): boolean => Boolean(optional) || type.kind === 'nullable';

export const fallbackOf = ({ optional, type }: Parameter): Value => optional?.value ?? defaultOf(type);

function placeholder(parameter: WordParameter): string {
  const name = (parameter.reader?.prefix ?? '') + parameter.name;
  return isOptional(parameter) ? `[${name}]` : `<${name}>`;
}

/** A last `string` takes the rest of the line. Words beyond the last parameter are ignored. */
export function parseArguments(
  command: string,
  text: string,
  parameters: readonly WordParameter[],
  store: Store,
): Value[] | Usage {
  const usage = (remark = ''): Usage =>
    new Usage(`Usage: ${command} ${parameters.map(placeholder).join(' ')}${remark}`);
  const values: Value[] = [];
  let rest = text;
  for (const parameter of parameters) {
    const { name, type, reader } = parameter;
    const next = NEXT_WORD.exec(rest);
    if (!next) {
      if (!isOptional(parameter)) return usage();
      values.push(fallbackOf(parameter));
      continue;
    }
    const takesRest = type === StringType && parameter === parameters.at(-1) && next[0] !== rest;
    const value = takesRest ? rest : reader?.read(next[1] ?? next[2], store);
    // The viewer's own words are not repeated, so nobody can make the bot say something.
    if (value === undefined) return usage(` (${name} must be ${reader?.wanted})`);
    values.push(value);
    rest = rest.slice(next[0].length);
  }
  return values;
}
