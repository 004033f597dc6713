import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket, endStatement } from '../recovery.js';
import type {
  Attribute,
  ClassDeclaration,
  Declaration,
  DelegateDeclaration,
  EnumDeclaration,
  EnumMember,
  ExtensionDeclaration,
  Parameter,
} from '../syntax.js';
import { argumentList } from './arguments.js';
import { attributeSection } from './attributes.js';
import { declaration } from './declarations.js';
import { type Bare, constraints, constructorDeclaration, signatureRest, typeParameters } from './functions.js';
import { bracketedList, type ListShape, sequence } from './lists.js';
import { declaredName } from './names.js';
import { parameterList } from './parameters.js';
import { type } from './types.js';
import { declarator } from './variables.js';

const ENUM_MEMBERS: ListShape = { open: T.OpenBrace, close: T.CloseBrace, item: 'a name', allowsTrailingComma: true };

function enumMember(g: Grammar): EnumMember {
  const attributes: Attribute[] = [];
  g.many(1, () => {
    const section = attributeSection(g);
    g.ACTION(() => attributes.push(...section));
  });
  const declared = declarator(g);
  return g.ACTION(() => ({ ...declared, attributes }));
}

export const enumDeclaration = rule('enumDeclaration', (g): Bare<EnumDeclaration> => {
  g.take(K.enum);
  const name = declaredName(g);
  const underlyingType = g.option(1, () => g.take(T.Colon) && type(g));
  const members = bracketedList(g, ENUM_MEMBERS, enumMember);
  g.option(2, () => g.take(T.Semicolon));
  return { kind: 'enum', name, underlyingType, members };
});

const classKeywords = rule('classKeywords', (g): Pick<ClassDeclaration, 'keyword' | 'isRecord'> => {
  const isRecord = g.at(T.Identifier);
  const word = isRecord ? g.peek(1).image : g.next.image;
  g.or<unknown>(1, [
    { ALT: () => g.take(K.class) },
    { ALT: () => g.take(K.struct) },
    { ALT: () => g.take(K.interface) },
    {
      ALT: () => {
        g.take(T.Identifier);
        g.option(1, () => g.or(2, [{ ALT: () => g.take(K.class) }, { ALT: () => g.take(K.struct) }]));
      },
    },
  ]);
  return { isRecord, keyword: word === 'struct' || (word === 'interface' && !isRecord) ? word : 'class' };
});

/** `extends` and `implements` are reported, and read as what they mean. */
function isForeignBaseWord(g: Grammar): boolean {
  if (!g.atWord('extends') && !g.atWord('implements')) return false;
  const hint = 'Write a `:`, then the base class and the interfaces, with commas between them.';
  g.report.slip('foreign-word', g.next.span, `There is no \`${g.next.image}\` in this language.`, hint);
  return true;
}

type BaseList = Pick<ClassDeclaration, 'bases' | 'baseArguments'>;

const baseList = rule('baseList', (g): BaseList => {
  g.or(1, [{ ALT: () => g.take(T.Colon) }, { ALT: () => g.take(T.Identifier) }]);
  const bases = [type(g)];
  const baseArguments = g.option(1, () => argumentList(g));
  g.many(1, {
    GATE: () => g.at(T.Comma) || isForeignBaseWord(g),
    DEF: () => {
      g.or(2, [{ ALT: () => g.take(T.Comma) }, { ALT: () => g.take(T.Identifier) }]);
      bases.push(type(g));
    },
  });
  return { bases, baseArguments };
});

/** `~Name() { … }`. .NET does not promise to run one, and scripts never do. */
function skipFinalizer(g: Grammar): undefined {
  g.take(T.Tilde);
  constructorDeclaration(g);
}

const classMember = rule('classMember', (g): Declaration | undefined =>
  g.or(1, [
    { ALT: () => void g.take(T.Semicolon) },
    { ALT: () => skipFinalizer(g) },
    { ALT: () => declaration(g, 'class') },
  ]),
);

const classBody = rule('classBody', (g): Declaration[] => {
  const first = g.next;
  if (g.take(T.OpenBrace) !== first) return [g.invalidFrom(first)];
  const members = g.leave(g.enter(), sequence(g, classMember));
  g.take(T.CloseBrace);
  g.option(2, () => g.take(T.Semicolon));
  return members.filter((member) => member !== undefined);
});

export const classDeclaration = rule('classDeclaration', (g): Bare<ClassDeclaration> => {
  const first = g.next;
  const head = {
    ...classKeywords(g),
    name: declaredName(g),
    typeParameters: g.option(1, () => typeParameters(g)) ?? [],
    parameters: g.option(2, () => parameterList(g)),
    bases: [],
    ...g.option(3, { GATE: () => g.at(T.Colon) || isForeignBaseWord(g), DEF: () => baseList(g) }),
    constraints: constraints(g),
  };
  const hasBody = g.RECORDING_PHASE || g.at(T.OpenBrace) || (!head.parameters && !g.at(T.Semicolon));
  if (!hasBody) endStatement(g, first);
  return { kind: 'class', ...head, members: hasBody ? classBody(g) : [] };
});

export const delegateDeclaration = rule('delegateDeclaration', (g): Bare<DelegateDeclaration> => {
  const keyword = g.take(K.delegate);
  const signature = { returnType: type(g), ...signatureRest(g) };
  endStatement(g, keyword);
  return { kind: 'delegate', ...signature };
});

function extensionReceiver(g: Grammar): Parameter {
  const open = g.take(T.OpenParen);
  const written = type(g);
  const name = g.option(1, () => declaredName(g)) ?? { text: '', span: g.spanFrom(open) };
  closeBracket(g, open, T.CloseParen);
  return { modifier: 'this', type: written, name, span: g.spanFrom(open) };
}

export const extensionDeclaration = rule('extensionDeclaration', (g): Bare<ExtensionDeclaration> => {
  g.take(T.Identifier);
  return {
    kind: 'extension',
    typeParameters: g.option(2, () => typeParameters(g)) ?? [],
    receiver: extensionReceiver(g),
    constraints: constraints(g),
    members: classBody(g),
  };
});
