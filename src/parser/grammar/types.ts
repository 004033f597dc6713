import { T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket } from '../recovery.js';
import { isRankAt } from '../scan-types.js';
import type { Name, NamedType, TupleType, TypeSyntax } from '../syntax.js';
import { expression } from './expressions.js';
import { commaSeparated } from './lists.js';
import { memberName, nameOf } from './names.js';

export function simpleType(name: Name): NamedType {
  return { kind: 'named', qualifier: [], name, typeArguments: [], span: name.span };
}

/** Whether the `?` at an index belongs to the type before it, where a conditional could also follow. */
export function isNullableMark(g: Grammar, index: number): boolean {
  const follower = g.tokenAt(index + 1);
  const endsClause = g.isQueryWord(follower) && follower.image !== 'from';
  return isRankAt(g, index + 1) || endsClause || !g.canStart(expression, follower);
}

export const typeArguments = rule('typeArguments', (g): TypeSyntax[] => {
  const open = g.take(T.Less);
  const types = g.leave(g.enter(), commaSeparated(g, type));
  closeBracket(g, open, T.Greater);
  return types;
});

/** One more name after the dot of a type's name. */
export function qualified(g: Grammar, left: NamedType, name: Name, types: readonly TypeSyntax[]): NamedType {
  if (g.RECORDING_PHASE) return left;
  const span = { start: left.span.start, end: g.previous.span.end };
  const isAfterType = left.owner !== undefined || left.typeArguments.length > 0;
  const before = isAfterType ? { qualifier: [], owner: left } : { qualifier: [...left.qualifier, left.name] };
  return { kind: 'named', ...before, name, typeArguments: types, span };
}

const namedType = rule('namedType', (g): TypeSyntax => {
  const first = g.next;
  const name = nameOf(g.take(T.Identifier, 'a type', 'Add a type such as `int` or `string`.'));
  const types = g.option(1, () => typeArguments(g)) ?? [];
  let named: NamedType = { kind: 'named', qualifier: [], name, typeArguments: types, span: g.spanFrom(first) };
  g.many(1, () => {
    g.take(T.Dot);
    if (named.owner || named.typeArguments.length > 0) g.enter();
    named = qualified(g, named, memberName(g), g.option(2, () => typeArguments(g)) ?? []);
  });
  return named.name.text === '' ? g.invalidFrom(first) : named;
});

const tupleElement = rule('tupleElement', (g): TupleType['elements'][number] => ({
  type: type(g),
  name: g.option(1, () => nameOf(g.take(T.Identifier))),
}));

const tupleType = rule('tupleType', (g): TypeSyntax => {
  const open = g.take(T.OpenParen);
  const elements = g.leave(g.enter(), commaSeparated(g, tupleElement));
  const isTooShort = elements.length < 2;
  if (isTooShort) g.report.missing('`,`', g.previous, g.next, 'A tuple has at least two parts, like `(int, string)`.');
  closeBracket(g, open, T.CloseParen);
  return isTooShort ? g.invalidFrom(open) : { kind: 'tuple', elements, span: g.spanFrom(open) };
});

/** `[]` has the rank 1, and `[,]` the rank 2. */
export const rank = rule('rank', (g): number => {
  const open = g.take(T.OpenBracket);
  let dimensions = 1;
  g.many(1, () => {
    g.take(T.Comma);
    dimensions++;
  });
  closeBracket(g, open, T.CloseBracket);
  return dimensions;
});

/** Wraps a type in the ranks that follow it. The first rank written is the outermost array. */
export function withRanks(g: Grammar, element: TypeSyntax, first = g.next): TypeSyntax {
  const ranks: number[] = [];
  g.many(10, {
    GATE: () => isRankAt(g, g.next.index),
    DEF: () => {
      g.enter();
      ranks.push(rank(g));
    },
  });
  if (ranks.length === 0) return element;
  const span = g.spanFrom(first);
  return ranks.reduceRight<TypeSyntax>((inner, rank) => ({ kind: 'array', element: inner, rank, span }), element);
}

/** The setting says that the type ends an expression, as after `is`, where a `?` may start a conditional. */
export const type = rule('type', (g, endsExpression?: boolean): TypeSyntax => {
  const first = g.next;
  const level = g.state.nesting;
  let result = g.or<TypeSyntax>(1, [
    { ALT: () => simpleType(nameOf(g.take(T.TypeWord))) },
    { ALT: () => tupleType(g) },
    { ALT: () => namedType(g) },
  ]);

  function takeNullableMark(): void {
    g.take(T.Question);
    result = { kind: 'nullable', inner: result, span: g.spanFrom(first) };
  }

  function isSuffixAhead(): boolean {
    if (!g.at(T.Question)) return isRankAt(g, g.next.index);
    return result.kind !== 'nullable' && (!endsExpression || isNullableMark(g, g.next.index));
  }

  g.many(1, {
    GATE: isSuffixAhead,
    DEF: () => {
      g.option(1, takeNullableMark);
      result = withRanks(g, result, first);
    },
  });
  return g.leave(level, result);
});
