import { spanning } from '../../diagnostics/source-file.js';
import { T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { tokenAfterGroup, tokenAfterType } from '../scan-types.js';
import type { Expression, ListPattern, Name, Pattern, RelationalPattern, ShapePattern } from '../syntax.js';
import { designations } from './arguments.js';
import { operation } from './expressions.js';
import { isCastAhead } from './gates.js';
import { bracketedList, type ListShape } from './lists.js';
import { memberName, nameOf } from './names.js';
import { precedenceOf } from './operators.js';
import { isNullableMark, type } from './types.js';

type Property = NonNullable<ShapePattern['properties']>[number];

const POSITIONS: ListShape = { open: T.OpenParen, close: T.CloseParen, item: 'a pattern' };
const PROPERTIES: ListShape = { open: T.OpenBrace, close: T.CloseBrace, item: 'a name', allowsTrailingComma: true };
const ELEMENTS: ListShape = {
  open: T.OpenBracket,
  close: T.CloseBracket,
  item: 'a pattern',
  allowsTrailingComma: true,
};

/** `and`, `or` and `when` are names only where nothing that they could introduce follows. */
function isDesignation(g: Grammar, token: Token): boolean {
  if (token.tokenType !== T.Identifier || g.isQueryWord(token)) return false;
  return (
    !['and', 'or', 'when'].includes(token.image) ||
    [T.CloseParen, T.Semicolon].includes(g.tokenAt(token.index + 1).tokenType)
  );
}

function designation(g: Grammar): Name | undefined {
  return g.option(10, { GATE: () => isDesignation(g, g.next), DEF: () => nameOf(g.take(T.Identifier)) });
}

function nestedPattern(g: Grammar): Pattern {
  return g.leave(g.enter(), pattern(g));
}

function position(g: Grammar): Pattern {
  // A part may be labelled, as in `(x: 1, y: 2)`, but only its position counts.
  g.option(1, { GATE: () => g.peek(1).tokenType === T.Colon, DEF: () => g.take(T.Identifier) && g.take(T.Colon) });
  return nestedPattern(g);
}

function property(g: Grammar): Property {
  const path = [nameOf(g.take(T.Identifier))];
  g.many(1, () => path.push(g.take(T.Dot) && memberName(g)));
  g.take(T.Colon, '`:`', 'A member is tested like this: `{ Length: 3 }`.');
  return { path, pattern: nestedPattern(g) };
}

const positions = rule('positions', (g): Pattern[] => bracketedList(g, POSITIONS, position));
const properties = rule('properties', (g): Property[] => bracketedList(g, PROPERTIES, property));

const shape = rule('shape', (g): Pattern => {
  const first = g.next;
  const start = g.or<Partial<ShapePattern>>(1, [
    { IGNORE_AMBIGUITIES: true, ALT: () => ({ positional: positions(g) }) },
    { ALT: () => ({ properties: properties(g) }) },
    { ALT: () => ({ type: type(g, true), positional: g.option(1, () => positions(g)) }) },
  ]);
  const members = start.properties ?? g.option(2, () => properties(g));
  const name = designation(g);
  const isParenthesized = !start.type && !members && !name && start.positional?.length === 1;
  if (isParenthesized) return start.positional[0];
  return { kind: 'shape', ...start, properties: members, name, span: g.spanFrom(first) };
});

function listElement(g: Grammar): ListPattern['elements'][number] {
  const first = g.next;
  return g.or<ListPattern['elements'][number]>(1, [
    {
      IGNORE_AMBIGUITIES: true,
      ALT: () =>
        g.take(T.DotDot) && { kind: 'slice', pattern: g.option(1, () => nestedPattern(g)), span: g.spanFrom(first) },
    },
    { ALT: () => nestedPattern(g) },
  ]);
}

const list = rule('list', (g): Pattern => {
  const first = g.next;
  const elements = bracketedList(g, ELEMENTS, listElement);
  return { kind: 'list', elements, name: designation(g), span: g.spanFrom(first) };
});

function patternOfDesignations(declared: Expression): Pattern {
  const { span } = declared;
  if (declared.kind === 'declaration') return { kind: 'shape', type: declared.type, name: declared.name, span };
  if (declared.kind !== 'tuple') return { kind: 'invalid', span };
  return { kind: 'shape', positional: declared.elements.map(({ value }) => patternOfDesignations(value)), span };
}

/** Whether a type or a bracket starts a shape; otherwise it starts a constant, like `Rank.Gold` or `(int)2.5`. */
function isShapeAhead(g: Grammar): boolean {
  if (g.at(T.OpenBrace)) return true;
  if (g.at(T.OpenParen)) {
    const follower = tokenAfterGroup(g, g.next);
    const isArithmetic = follower !== undefined && precedenceOf(follower.image) >= precedenceOf('<<');
    const isKeywordTest = follower !== undefined && ['and', 'or', 'when'].includes(follower.image);
    return !isArithmetic && (isKeywordTest || !isCastAhead(g) || !g.canStart(operation, follower));
  }
  let follower = tokenAfterType(g);
  if (!follower || follower.tokenType === T.Dot || g.atWord('nameof')) return false;
  const mark = g.tokenAt(follower.index - 1);
  if (mark.tokenType === T.Question && !isNullableMark(g, mark.index)) follower = mark;
  if (g.tokenAt(follower.index - 1).tokenType !== T.Identifier) return true;
  return isDesignation(g, follower) || follower.tokenType === T.OpenParen || follower.tokenType === T.OpenBrace;
}

function constant(g: Grammar, loosest: number): Pattern {
  const value = operation(g, loosest);
  return value.kind === 'invalid' ? value : { kind: 'constant', value, span: value.span };
}

const simplePattern = rule('simplePattern', (g, loosest: number = 0): Pattern => {
  const first = g.next;
  return g.or<Pattern>(1, [
    {
      GATE: () => g.atWord('not') && g.canStart(simplePattern, g.peek(1)),
      ALT: () => {
        g.take(T.Identifier);
        return { kind: 'not', pattern: g.leave(g.enter(), simplePattern(g, loosest)), span: g.spanFrom(first) };
      },
    },
    { GATE: () => g.atWord('_'), ALT: () => ({ kind: 'discard', span: g.take(T.Identifier).span }) },
    {
      GATE: () => g.atWord('var') && g.peek(1).tokenType === T.OpenParen,
      ALT: () => ({ ...patternOfDesignations(designations(g, g.take(T.Identifier))), span: g.spanFrom(first) }),
    },
    {
      ALT: () => {
        const operator = g.take(T.Relation).image as RelationalPattern['operator'];
        const value = operation(g, precedenceOf('<<'));
        return { kind: 'relational', operator, value, span: g.spanFrom(first) };
      },
    },
    { IGNORE_AMBIGUITIES: true, ALT: () => list(g) },
    { GATE: () => isShapeAhead(g), ALT: () => shape(g) },
    { ALT: () => constant(g, loosest) },
  ]);
});

function combined(kind: 'and' | 'or', left: Pattern, right: Pattern): Pattern {
  return { kind, left, right, span: spanning(left.span, right.span) };
}

/** The setting is the loosest operator that a constant may have: `case A | B` is one, `x is A | b` is not. */
export const pattern = rule('pattern', (g, loosest: number = precedenceOf('|')): Pattern => {
  let alternatives: Pattern | undefined;
  let current = simplePattern(g, loosest);
  g.many(1, {
    GATE: () => g.atWord('and') || g.atWord('or'),
    DEF: () => {
      g.state.links++;
      const word = g.take(T.Identifier).image;
      const right = simplePattern(g, loosest);
      if (word === 'or') alternatives = alternatives ? combined('or', alternatives, current) : current;
      current = word === 'and' ? combined('and', current, right) : right;
    },
  });
  return alternatives ? combined('or', alternatives, current) : current;
});
