import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { spareSemicolon } from '../habits.js';
import { closeBracket, endStatement } from '../recovery.js';
import { NO_BODY } from '../signposts.js';
import type {
  Block,
  ChainedCall,
  Constraint,
  ConstructorDeclaration,
  Declared,
  Expression,
  FunctionDeclaration,
  Signature,
  TypeParameter,
  TypeSyntax,
} from '../syntax.js';
import { argumentList } from './arguments.js';
import { looseAttributes } from './attributes.js';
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

/** A `;` where the body should be: before its `{` by mistake, or in place of it. */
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
  g.report.mistake('missing', semicolon.span, NO_BODY.message, NO_BODY.hint);
  return g.invalidFrom(semicolon);
}

export const body = rule(
  'body',
  (g): Block | Expression => skipSemicolonBeforeBody(g) ?? g.prefer(1, () => arrowBody(g)) ?? block(g),
);

/** As `body`, for a member of a type, which may be abstract. */
function optionalBody(g: Grammar, isMember: boolean | undefined): Block | Expression | undefined {
  const isAbsent = isMember && g.at(T.Semicolon) && g.peek(1).tokenType !== T.OpenBrace;
  return isAbsent ? void g.skip() : body(g);
}

const typeParameter = rule('typeParameter', (g): TypeParameter => {
  looseAttributes(g);
  const word = g.option(1, () => g.or(1, [{ ALT: () => g.take(K.in) }, { ALT: () => g.take(K.out) }]));
  const variance = word?.image as TypeParameter['variance'];
  return { ...declaredName(g), variance };
});

export const typeParameters = rule('typeParameters', (g): TypeParameter[] => {
  const open = g.take(T.Less);
  const names = commaSeparated(g, typeParameter);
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

export function constraints(g: Grammar): Constraint[] {
  const all: Constraint[] = [];
  g.many(11, { GATE: () => g.atWord('where'), DEF: () => all.push(constraint(g)) });
  return all;
}

/** A function from its name to its body. */
export const signatureRest = rule('signatureRest', (g): Omit<Signature, 'returnType'> => {
  const name = declaredName(g);
  const generics = g.option(1, () => typeParameters(g)) ?? [];
  const parameters = g.option(2, () => parameterList(g));
  if (!parameters) g.report.missing('`()`', g.previous, g.next, `Write \`${name.text}()\`, even if it takes nothing.`);
  return { name, typeParameters: generics, parameters: parameters ?? [], constraints: constraints(g) };
});

/** A function from its name on. The setting says that it is a member of a type. */
export const functionRest = rule(
  'functionRest',
  (g, isMember?: boolean): Omit<Bare<FunctionDeclaration>, 'returnType'> => ({
    kind: 'function',
    ...signatureRest(g),
    body: optionalBody(g, isMember),
  }),
);

function chainedCall(g: Grammar): ChainedCall {
  g.take(T.Colon);
  const to = g.at(K.base) ? 'base' : 'this';
  g.or(1, [{ ALT: () => g.take(K.base) }, { ALT: () => g.take(K.this, '`this` or `base`') }]);
  return { to, arguments: argumentList(g) };
}

export const constructorDeclaration = rule('constructorDeclaration', (g): Bare<ConstructorDeclaration> => ({
  kind: 'constructor',
  name: declaredName(g),
  parameters: parameterList(g),
  chained: g.option(1, () => chainedCall(g)),
  body: body(g),
}));
