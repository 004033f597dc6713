import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket, endStatement } from '../recovery.js';
import { tokenAfterAttributes } from '../scan-types.js';
import type { Accessor, Block, Expression, Name, PropertyDeclaration } from '../syntax.js';
import { looseAttributes } from './attributes.js';
import { initialValue } from './creation.js';
import { arrowBody, type Bare } from './functions.js';
import { declaredName, nameOf } from './names.js';
import { indexerParameterList } from './parameters.js';
import { block } from './statements.js';

const ACCESSOR_WORDS = new Set(['get', 'set', 'init']);
const EVENT_ACCESSOR_WORDS = new Set(['add', 'remove']);

export function isAccessorAt(g: Grammar, start: number): boolean {
  const { index, image, tokenType } = tokenAfterAttributes(g, start);
  if (EVENT_ACCESSOR_WORDS.has(image)) return [T.OpenBrace, T.Arrow].includes(g.tokenAt(index + 1).tokenType);
  const isModified = tokenType === T.Modifier;
  return [0, 1, 2].slice(0, isModified ? 3 : 1).some((skipped) => ACCESSOR_WORDS.has(g.tokenAt(index + skipped).image));
}

const accessor = rule('accessor', (g): Accessor => {
  const first = g.next;
  const modifiers: Name[] = [];
  looseAttributes(g);
  g.many(1, () => modifiers.push(nameOf(g.take(T.Modifier))));
  const word = g.take(T.Identifier).image;
  const body = g.or<Block | Expression | undefined>(1, [
    { ALT: () => block(g) },
    { ALT: () => arrowBody(g) },
    { ALT: () => void g.take(T.Semicolon) },
  ]);
  const keyword = (ACCESSOR_WORDS.has(word) || EVENT_ACCESSOR_WORDS.has(word) ? word : 'get') as Accessor['keyword'];
  return { keyword, modifiers, body, span: g.spanFrom(first) };
});

function accessorBlock(g: Grammar): Pick<PropertyDeclaration, 'accessors' | 'initializer'> {
  const open = g.take(T.OpenBrace);
  const accessors: Accessor[] = [];
  g.many(1, { GATE: () => isAccessorAt(g, g.next.index), DEF: () => accessors.push(accessor(g)) });
  if (accessors.length === 0 || !g.at(T.CloseBrace)) {
    g.report.missing('`get` or `set`', g.previous, g.next, 'A property is written `int Score { get; set; }`.');
  }
  closeBracket(g, open, T.CloseBrace);
  const initializer = g.option(1, () => {
    const sign = g.take(T.Assign);
    const value = initialValue(g);
    endStatement(g, sign);
    return value;
  });
  return { accessors, initializer };
}

function getterOnly(g: Grammar): Pick<PropertyDeclaration, 'accessors'> {
  const first = g.next;
  return { accessors: [{ keyword: 'get', modifiers: [], body: arrowBody(g), span: g.spanFrom(first) }] };
}

function indexerHead(g: Grammar): Pick<PropertyDeclaration, 'name' | 'parameters'> {
  return { name: { text: 'this[]', span: g.take(K.this).span }, parameters: indexerParameterList(g) };
}

/** A property or an indexer, from its name on. */
export const propertyRest = rule('propertyRest', (g): Omit<Bare<PropertyDeclaration>, 'type'> => ({
  kind: 'property',
  ...g.or(2, [{ ALT: () => indexerHead(g) }, { ALT: () => ({ name: declaredName(g) }) }]),
  ...g.or<Pick<PropertyDeclaration, 'accessors'>>(1, [{ ALT: () => getterOnly(g) }, { ALT: () => accessorBlock(g) }]),
}));
