import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { spareSemicolon } from '../habits.js';
import { closeBracket, endStatement } from '../recovery.js';
import type {
  Argument,
  Block,
  Constraint,
  ConstructorDeclaration,
  Declared,
  Expression,
  FunctionDeclaration,
  Name,
  TypeSyntax,
} from '../syntax.js';
import { argumentList } from './arguments.js';
import { typeParameterName } from './attributes.js';
import { nestedExpression } from './expressions.js';
import { commaSeparated } from './lists.js';
import { declaredName, nameOf } from './names.js';
import { parameterList } from './parameters.js';
import { block } from './statements.js';
import { simpleType, type } from './types.js';

/** A declaration without the attributes, modifiers and span that its caller adds. */
export type Bare<Declaration> = Declaration extends unknown ? Omit<Declaration, keyof Declared> : never;

export const arrowBody = rule('arrowBody', (g): Expression => {
  const arrow = g.take(T.Arrow);
  const value = nestedExpression(g);
  endStatement(g, arrow);
  return value;
});

/** A `;` where the body should be: before its `{` by mistake, or in place of it as in an abstract method. */
function skipSemicolonBeforeBody(g: Grammar): Expression | undefined {
  const semicolon = g.next;
  if (!g.at(T.Semicolon)) return undefined;
  g.skip();
  if (g.at(T.OpenBrace)) {
    g.report.slip(
      'unexpected',
      semicolon.span,
      'This `;` cuts the function off from its body.',
      spareSemicolon(semicolon),
    );
    return undefined;
  }
  const hint = 'Write `{ … }` in place of the `;`. To call a function, leave out the type before its name.';
  if (!g.report.hasMet('virtual')) g.report.mistake('missing', semicolon.span, 'This function has no body.', hint);
  return g.invalidFrom(semicolon);
}

const body = rule(
  'body',
  (g): Block | Expression => skipSemicolonBeforeBody(g) ?? g.prefer(1, () => arrowBody(g)) ?? block(g),
);

const typeParameters = rule('typeParameters', (g): Name[] => {
  const open = g.take(T.Less);
  const names = commaSeparated(g, typeParameterName);
  closeBracket(g, open, T.Greater);
  return names;
});

const bound = rule('bound', (g): TypeSyntax =>
  g.or<TypeSyntax>(1, [
    {
      ALT: () => {
        const word = g.take(K.class);
        g.option(1, () => g.take(T.Question));
        return simpleType(nameOf(word));
      },
    },
    { ALT: () => simpleType(nameOf(g.take(K.struct))) },
    {
      ALT: () => {
        const word = g.take(K.new);
        closeBracket(g, g.take(T.OpenParen), T.CloseParen);
        return simpleType(nameOf(word));
      },
    },
    { ALT: () => type(g) },
  ]),
);

const constraint = rule('constraint', (g): Constraint => {
  const first = g.take(T.Identifier);
  const parameter = declaredName(g);
  g.take(T.Colon);
  return { parameter, bounds: commaSeparated(g, bound), span: g.spanFrom(first) };
});

/** A function from its name on. */
export const functionRest = rule('functionRest', (g): Omit<Bare<FunctionDeclaration>, 'returnType'> => {
  const name = declaredName(g);
  const generics = g.option(1, () => typeParameters(g)) ?? [];
  const parameters = g.option(2, () => parameterList(g));
  if (!parameters) g.report.missing('`()`', g.previous, g.next, `Write \`${name.text}()\`, even if it takes nothing.`);
  const constraints: Constraint[] = [];
  g.many(1, { GATE: () => g.atWord('where'), DEF: () => constraints.push(constraint(g)) });
  return { kind: 'function', name, typeParameters: generics, constraints, parameters: parameters ?? [], body: body(g) };
});

function chainedCall(g: Grammar): Argument[] | undefined {
  g.take(T.Colon);
  if (g.at(K.base)) {
    g.report.unsupported('base', g.next.span);
    g.skipTo(Math.max(g.peek(1).partner, g.next.index) + 1);
    return undefined;
  }
  g.take(K.this);
  return argumentList(g);
}

export const constructorDeclaration = rule('constructorDeclaration', (g): Bare<ConstructorDeclaration> => ({
  kind: 'constructor',
  name: declaredName(g),
  parameters: parameterList(g),
  chained: g.option(1, () => chainedCall(g)),
  body: body(g),
}));
