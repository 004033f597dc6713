import { certainFix, replace } from '../../diagnostics/fix.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { tokenAfterGroup, tokenAfterType } from '../scan-types.js';
import type { Collection, Expression, Initializer, TypeSyntax } from '../syntax.js';
import { argumentList, indexList } from './arguments.js';
import { expression, nestedExpression } from './expressions.js';
import { bracketedList, type ListShape } from './lists.js';
import { nameOf } from './names.js';
import { rank, type, withRanks } from './types.js';

type Element = Initializer['elements'][number];

const ELEMENTS: ListShape = { open: T.OpenBrace, close: T.CloseBrace, item: 'a value', allowsTrailingComma: true };
const ITEMS: ListShape = { open: T.OpenBracket, close: T.CloseBracket, item: 'a value', allowsTrailingComma: true };

/** What may follow the `=` of a variable or of a member in braces. */
export const initialValue = rule('initialValue', (g): Expression => g.prefer(1, () => initializer(g)) ?? expression(g));

function element(g: Grammar): Element {
  const first = g.next;
  return g.or<Element>(1, [
    {
      GATE: () => g.peek(1).tokenType === T.Assign || g.peek(1).tokenType === T.Colon,
      ALT: () => {
        const name = nameOf(g.take(T.Identifier));
        if (g.at(T.Colon)) {
          const message = 'A member gets its value with `=`, not `:`.';
          const fix = certainFix('Write `=`', replace({ start: name.span.end, end: g.next.span.end }, ' ='));
          g.report.mistake('unexpected', g.next.span, message, { hint: `Write \`${name.text} = …\`.`, fix });
          g.skip();
        } else {
          g.take(T.Assign);
        }
        return { kind: 'memberInitializer', name, value: initialValue(g), span: g.spanFrom(first) };
      },
    },
    {
      GATE: () => tokenAfterGroup(g, first)?.tokenType === T.Assign,
      ALT: () => {
        const indexes = indexList(g);
        g.take(T.Assign);
        return { kind: 'indexInitializer', arguments: indexes, value: initialValue(g), span: g.spanFrom(first) };
      },
    },
    { ALT: () => initialValue(g) },
  ]);
}

export const initializer = rule('initializer', (g): Initializer => {
  const first = g.next;
  const elements = g.leave(g.enter(), bracketedList(g, ELEMENTS, element));
  return { kind: 'initializer', elements, span: g.spanFrom(first) };
});

function collectionElement(g: Grammar): Collection['elements'][number] {
  const isSpread = g.option(1, () => g.take(T.DotDot)) !== undefined;
  return { isSpread, value: nestedExpression(g) };
}

export const collection = rule('collection', (g): Expression => {
  const first = g.next;
  return { kind: 'collection', elements: bracketedList(g, ITEMS, collectionElement), span: g.spanFrom(first) };
});

const sizeList = rule('sizeList', (g): Expression[] =>
  bracketedList(g, { ...ITEMS, allowsTrailingComma: false }, nestedExpression),
);

function sizedArray(g: Grammar, first: Token, innermost: TypeSyntax): Expression {
  const sizes = sizeList(g);
  const element = g.leave(g.state.nesting, withRanks(g, innermost, g.tokenAt(first.index + 1)));
  const items = g.option(2, () => initializer(g));
  const span = g.spanFrom(first);
  return { kind: 'newArray', element, rank: Math.max(1, sizes.length), sizes, initializer: items, span };
}

function typedCreation(g: Grammar, first: Token): Expression {
  const created = type(g);
  const sized = g.option(3, () => sizedArray(g, first, created));
  const values = g.option(4, { GATE: () => !sized && created.kind !== 'array', DEF: () => argumentList(g) });
  const items = g.option(5, { GATE: () => !sized, DEF: () => initializer(g) });
  if (sized) return sized;
  const span = g.spanFrom(first);
  if (created.kind === 'array') {
    if (items)
      return { kind: 'newArray', element: created.element, rank: created.rank, sizes: [], initializer: items, span };
    g.report.missing('`{`', g.previous, g.next, 'Give the items, as in `new int[] { 1, 2 }`, or a size: `new int[3]`.');
    return g.invalidFrom(first);
  }
  if (!values && !items) g.report.missing('`()`', g.previous, g.next, 'Add `()` after the name of the type.');
  return { kind: 'new', type: created, arguments: values ?? [], initializer: items, span };
}

/** `new (int, int)[3]` names a type, where `new(1, 2)` has arguments. */
function isTargetTyped(g: Grammar): boolean {
  const follower = tokenAfterGroup(g, g.next);
  const bracket = follower?.tokenType === T.Question ? g.tokenAt(follower.index + 1) : follower;
  return !tokenAfterType(g) || bracket?.tokenType !== T.OpenBracket;
}

export const creation = rule('creation', (g): Expression => {
  const first = g.take(K.new);
  return g.or<Expression>(1, [
    { ALT: () => ({ kind: 'newAnonymous', initializer: initializer(g), span: g.spanFrom(first) }) },
    {
      ALT: () => ({ kind: 'newArray', rank: rank(g), sizes: [], initializer: initializer(g), span: g.spanFrom(first) }),
    },
    {
      GATE: () => isTargetTyped(g),
      ALT: () => {
        const values = argumentList(g);
        const braces = g.option(1, () => initializer(g));
        return { kind: 'new', arguments: values, initializer: braces, span: g.spanFrom(first) };
      },
    },
    { ALT: () => typedCreation(g, first) },
  ]);
});
