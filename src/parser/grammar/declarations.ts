import { certainFix, insert, likelyFix, rewrite } from '../../diagnostics/fix.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { FUNCTION_WORDS, intendedWord, spareSemicolon, typeOfLiteral } from '../habits.js';
import { endStatement, skipRestOfStatement } from '../recovery.js';
import { tokenAfterGroup } from '../scan-types.js';
import type { Attribute, Declaration, Name, NamedType, Statement, TypeSyntax } from '../syntax.js';
import { skipUnsupportedDeclaration } from '../unsupported.js';
import { attributeSection } from './attributes.js';
import { classDeclaration, delegateDeclaration, enumDeclaration, extensionDeclaration } from './classes.js';
import {
  isExtensionAhead,
  isInterfacePrefixAhead,
  isModifierAhead,
  isRecordAhead,
  isUntypedHeaderAhead,
} from './declaration-gates.js';
import { type Bare, constructorDeclaration, functionRest } from './functions.js';
import { nameOf } from './names.js';
import { conversionDeclaration, operatorRest } from './operator-declarations.js';
import { isAccessorAt, propertyRest } from './properties.js';
import { qualified, simpleType, type, typeArguments } from './types.js';
import { declarators, variableType } from './variables.js';

export type Place = 'script' | 'class' | 'block';

/** What follows a name shows what it names. `void Main { … }` is a function that lacks its brackets. */
function kindAhead(g: Grammar): 'function' | 'property' | 'variables' {
  const follower = g.peek(1);
  if (g.at(K.this) && follower.tokenType === T.OpenBracket) return 'property';
  if (g.at(T.OpenParen) || follower.tokenType === T.OpenParen || follower.tokenType === T.Less) return 'function';
  if (follower.tokenType !== T.OpenBrace && follower.tokenType !== T.Arrow) return 'variables';
  const hasStatements = follower.partner > follower.index + 3 && !isAccessorAt(g, follower.index + 1);
  return g.previous.image === 'void' || hasStatements ? 'function' : 'property';
}

function resultType(g: Grammar, written: TypeSyntax): TypeSyntax {
  if (written.kind !== 'named' || written.qualifier.length > 0 || !FUNCTION_WORDS.has(written.name.text))
    return written;
  const hint = 'Start a function with the type of its result, or `void` for none: `void Greet(string name) { … }`.';
  const fix = rewrite(written.span, 'void', false);
  g.report.mistake('foreign-word', written.span, `There is no \`${written.name.text}\` in this language.`, {
    hint,
    fix,
  });
  return { kind: 'invalid', span: written.span };
}

function variablesOf(g: Grammar, first: Token, written: TypeSyntax): Bare<Declaration> {
  const declared = { kind: 'variables', type: variableType(g, written), declarators: declarators(g) } as const;
  endStatement(g, first);
  return declared.declarators?.length === 0 ? { kind: 'invalid' } : declared;
}

/** `const limit = 5;` has a name where its type should be. */
function missingVariableType(g: Grammar): TypeSyntax | undefined {
  if (!g.at(T.Identifier) || g.peek(1).tokenType !== T.Assign) return undefined;
  const { image, span } = g.next;
  const message = `\`${image}\` needs a type before it.`;
  const hint = `Write one such as \`int ${image}\` or \`string ${image}\`.`;
  const typeName = g.peek(3).tokenType === T.Semicolon ? typeOfLiteral(g.peek(2)) : undefined;
  const fix = typeName ? certainFix(`Add \`${typeName}\``, insert(span.start, `${typeName} `)) : undefined;
  g.report.slip('missing-type', span, message, { hint, fix });
  return { kind: 'invalid', span };
}

function interfacePrefix(g: Grammar, isMember: boolean): NamedType | undefined {
  let prefix: NamedType | undefined;
  g.many(1, {
    GATE: () => isMember && isInterfacePrefixAhead(g),
    DEF: () => {
      const name = nameOf(g.take(T.Identifier));
      const types = g.option(1, () => typeArguments(g)) ?? [];
      prefix = prefix ? qualified(g, prefix, name, types) : { ...simpleType(name), typeArguments: types };
      g.take(T.Dot);
    },
  });
  return prefix;
}

const typedDeclaration = rule('typedDeclaration', (g, isMember: boolean = false): Bare<Declaration> => {
  const first = g.next;
  const written = missingVariableType(g) ?? type(g);
  if (written.kind === 'invalid' && g.report.isRecovering && !g.at(T.Identifier)) {
    skipRestOfStatement(g);
    return { kind: 'invalid' };
  }
  const explicitInterface = interfacePrefix(g, isMember);
  const asFunction = (): Bare<Declaration> => {
    return { returnType: resultType(g, written), explicitInterface, ...functionRest(g, isMember) };
  };
  return g.or<Bare<Declaration>>(1, [
    { GATE: () => g.peek(1).tokenType !== T.Assign, ALT: () => ({ returnType: written, ...operatorRest(g) }) },
    { GATE: () => kindAhead(g) === 'function', ALT: asFunction },
    {
      GATE: () => kindAhead(g) === 'property',
      ALT: () => ({ type: written, explicitInterface, ...propertyRest(g) }),
    },
    { ALT: () => (kindAhead(g) === 'function' ? asFunction() : variablesOf(g, first, written)) },
  ]);
});

/** `Main() { … }` at the top of a script, but not `If (x) { … }`. */
export function isUntypedFunctionAhead(g: Grammar): boolean {
  return isUntypedHeaderAhead(g) && tokenAfterGroup(g, g.peek(1))?.tokenType === T.OpenBrace && !intendedWord(g.next);
}

function untypedFunction(g: Grammar, modifiers: readonly Name[]): Bare<Declaration> {
  const { image, span } = g.next;
  const noResult = modifiers.some(({ text }) => text === 'async') ? 'async Task' : 'void';
  const hint = `Write \`${noResult} ${image}\` if it gives no result.`;
  const message = `The function \`${image}\` needs the type of its result before its name.`;
  const added = noResult.replace('async ', '');
  g.report.mistake('missing-type', span, message, {
    hint,
    fix: likelyFix(`Add \`${added}\``, insert(span.start, `${added} `)),
  });
  return { returnType: { kind: 'invalid', span }, ...functionRest(g) };
}

export const declaration = rule('declaration', (g, place?: Place): Declaration => {
  const first = g.next;
  const attributes: Attribute[] = [];
  g.many(1, () => {
    const section = attributeSection(g);
    g.ACTION(() => section.forEach((attribute) => attributes.push(attribute)));
  });
  if (attributes.length > 0 && g.at(T.Semicolon)) {
    g.report.mistake('unexpected', g.next.span, 'An attribute has no `;` after it.', spareSemicolon(g.next));
    g.skip();
  }
  if (attributes.length > 0 && g.next.startsLine && g.canStart(declaration)) g.report.isRecovering = false;

  const modifiers: Name[] = [];
  g.many(2, {
    GATE: () => isModifierAhead(g) || (place === 'class' && g.at(K.new)),
    DEF: () => {
      const word = g.next;
      g.or(
        2,
        [T.Modifier, K.event, K.new, K.ref, T.Identifier].map((kind) => ({ ALT: () => g.take(kind) })),
      );
      if (word.image === 'unsafe') g.report.unsupported('unsafe', word.span);
      else modifiers.push(nameOf(word));
      g.state.hasMetAsync ||= word.image === 'async';
    },
  });

  const bare =
    skipUnsupportedDeclaration(g) ??
    g.or<Bare<Declaration>>(1, [
      { ALT: () => enumDeclaration(g) },
      { GATE: () => !g.at(T.Identifier) || isRecordAhead(g), ALT: () => classDeclaration(g) },
      { ALT: () => delegateDeclaration(g) },
      { ALT: () => conversionDeclaration(g) },
      { GATE: () => place === 'class' && isExtensionAhead(g), ALT: () => extensionDeclaration(g) },
      { GATE: () => place === 'class' && isUntypedHeaderAhead(g), ALT: () => constructorDeclaration(g) },
      { GATE: () => isUntypedHeaderAhead(g), ALT: () => untypedFunction(g, modifiers) },
      { ALT: () => typedDeclaration(g, place === 'class') },
    ]);
  if (bare.kind === 'invalid' || ('name' in bare && bare.name.text === '')) return g.invalidFrom(first);
  return g.spanned(first, { attributes, modifiers, ...bare });
});

export function localDeclaration(g: Grammar): Statement {
  const declared = declaration(g, 'block');
  if (declared.kind === 'variables' || declared.kind === 'function' || declared.kind === 'invalid') return declared;
  g.ACTION(() => {
    if (declared.kind === 'extension') return;
    const message = `\`${declared.name.text}\` cannot be declared inside a function.`;
    const hint =
      declared.kind === 'property'
        ? 'A variable gets its value with `=`, and a function needs `()`.'
        : 'Move it to the top level of the script.';
    g.report.slip('misplaced', declared.name.span, message, hint);
  });
  return { kind: 'invalid', span: declared.span };
}
