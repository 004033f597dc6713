import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import type { FunctionDeclaration } from '../syntax.js';
import { type Bare, body } from './functions.js';
import { parameterList } from './parameters.js';
import { type } from './types.js';

const NOT_GENERIC = { kind: 'function', typeParameters: [], constraints: [] } as const;
const MOST_SYMBOL_TOKENS = 3;

/** `>>` and `>>>` are several tokens. The checker knows which symbols can be declared. */
function operatorSymbol(g: Grammar): string {
  let symbol = '';
  for (let count = 0; count < MOST_SYMBOL_TOKENS && !g.RECORDING_PHASE && !g.at(T.OpenParen); count++) {
    symbol += g.next.image;
    g.skip();
  }
  return symbol;
}

/** From the word `operator` on. */
export const operatorRest = rule('operatorRest', (g): Omit<Bare<FunctionDeclaration>, 'returnType'> => {
  const keyword = g.take(K.operator);
  const name = { text: `operator ${operatorSymbol(g)}`, span: g.spanFrom(keyword) };
  return { ...NOT_GENERIC, name, parameters: parameterList(g), body: body(g) };
});

/** `implicit operator Purse(int gold) => …;` */
export const conversionDeclaration = rule('conversionDeclaration', (g): Bare<FunctionDeclaration> => {
  const word = g.or(1, [{ ALT: () => g.take(K.implicit) }, { ALT: () => g.take(K.explicit) }]);
  g.take(K.operator);
  const name = { text: `${word.image} operator`, span: g.spanFrom(word) };
  return { ...NOT_GENERIC, name, returnType: type(g), parameters: parameterList(g), body: body(g) };
});
