// The `<T>` of a function or a type, with what its `where` says.
import type * as Syntax from '../../parser/syntax.js';
import { EnumType, ObjectType } from '../../types/core-types.js';
import { type Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { resolveType } from '../names/type-names.js';
import { isBroken } from '../tree/placeholder-types.js';

const CONSTRAINT_WORDS = ['class', 'struct', 'notnull', 'new', 'unmanaged'];

export interface TypeParameters {
  readonly types: readonly Type[];
  /** Call it once every type has its name, with a context that has the parameters in reach. */
  resolveBounds(context: Context): void;
}

function wordOf(bound: Syntax.TypeSyntax): string {
  if (bound.kind === 'nullable') return wordOf(bound.inner);
  return bound.kind === 'named' ? bound.name.text : '';
}

export function newTypeParameters({ typeParameters, constraints }: Syntax.Generic): TypeParameters {
  const declared = typeParameters.map(({ text, variance }) => {
    const written = constraints.filter(({ parameter }) => parameter.text === text).flatMap(({ bounds }) => bounds);
    const words = written.map(wordOf);
    const bounds: Type[] = [];
    const constraint = (): 'class' | 'struct' | undefined => {
      if (words.includes('struct') || words.includes('unmanaged')) return 'struct';
      const hasClassBound = bounds.some(
        (bound) => bound.kind === 'class' && bound !== ObjectType && bound !== EnumType,
      );
      return words.includes('class') || hasClassBound ? 'class' : undefined;
    };
    const options = { supertypes: () => bounds, constraint, variance, needsConstructor: words.includes('new') };
    const type = new TypeDefinition('parameter', text, options).of();
    return { type, bounds, written: written.filter((bound) => !CONSTRAINT_WORDS.includes(wordOf(bound))) };
  });
  return {
    types: declared.map(({ type }) => type),
    resolveBounds(context) {
      for (const { bounds, written } of declared) {
        bounds.push(...written.map((bound) => resolveType(context, bound)).filter((bound) => !isBroken(bound)));
      }
    },
  };
}

export function withTypeParameters(context: Context, types: readonly Type[]): Context {
  return context.with({ typeParameters: [...context.at.typeParameters, ...types] });
}
