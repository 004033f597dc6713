import { K, T } from '../../lexer/tokens.js';
import { indexPast } from '../brackets.js';
import { rule, type Grammar } from '../grammar.js';
import { endsBlock, endStatement, skipConstruct } from '../recovery.js';
import type { ClassDeclaration, Declaration, Declarator, EnumDeclaration, Invalid } from '../syntax.js';
import { attributeSection } from './attributes.js';
import { declaration } from './declarations.js';
import type { Bare } from './functions.js';
import { bracketedList, sequence, type ListShape } from './lists.js';
import { declaredName } from './names.js';
import { parameterList } from './parameters.js';
import { type } from './types.js';
import { declarator } from './variables.js';

const ENUM_MEMBERS: ListShape = { open: T.OpenBrace, close: T.CloseBrace, item: 'a name', allowsTrailingComma: true };

function enumMember(g: Grammar): Declarator {
  // Attributes here, such as `[Description]`, only matter to reflection.
  g.many(1, () => attributeSection(g));
  return declarator(g);
}

export const enumDeclaration = rule('enumDeclaration', (g): Bare<EnumDeclaration> => {
  g.take(K.enum);
  const name = declaredName(g);
  const underlyingType = g.option(1, () => g.take(T.Colon) && type(g));
  const members = bracketedList(g, ENUM_MEMBERS, enumMember);
  g.option(2, () => g.take(T.Semicolon));
  return { kind: 'enum', name, underlyingType, members };
});

/** Returns whether it is a record. A struct is reported, and goes on as a class so that its uses still check. */
const classKeywords = rule('classKeywords', (g): boolean => {
  const takeStruct = (): void => g.report.unsupported('struct', g.take(K.struct).span);
  return g.or<boolean>(1, [
    { ALT: () => !g.take(K.class) },
    { ALT: () => Boolean(takeStruct()) },
    {
      ALT: () => {
        g.take(T.Identifier);
        g.option(1, () => g.or<unknown>(2, [{ ALT: () => g.take(K.class) }, { ALT: takeStruct }]));
        return true;
      },
    },
  ]);
});

function skipBaseList(g: Grammar): boolean {
  const colon = g.next;
  if (!g.at(T.Colon) && !g.atWord('extends') && !g.atWord('implements')) return false;
  while (!g.at(T.OpenBrace) && !g.at(T.Semicolon) && !endsBlock(g)) g.skipTo(indexPast(g.next));
  g.report.unsupported('inheritance', g.spanFrom(colon));
  return true;
}

const classMember = rule('classMember', (g): Declaration | undefined =>
  g.or(1, [{ ALT: () => void g.take(T.Semicolon) }, { ALT: () => declaration(g, 'class') }]),
);

function classBody(g: Grammar): Declaration[] {
  const first = g.next;
  if (g.take(T.OpenBrace) !== first) return [g.invalidFrom(first)];
  const members = g.leave(g.enter(), sequence(g, classMember));
  g.take(T.CloseBrace);
  g.option(2, () => g.take(T.Semicolon));
  return members.filter((member) => member !== undefined);
}

export const classDeclaration = rule('classDeclaration', (g): Bare<ClassDeclaration> | Invalid => {
  const first = g.next;
  const isRecord = classKeywords(g);
  const name = declaredName(g);
  if (g.at(T.Less)) {
    g.report.unsupported('genericClass', g.next.span);
    return skipConstruct(g);
  }
  const parameters = g.option(1, () => parameterList(g));
  const base = skipBaseList(g) ? ({ hasBase: true } as const) : {};
  const hasBody = g.RECORDING_PHASE || g.at(T.OpenBrace) || (!parameters && !g.at(T.Semicolon));
  if (!hasBody) endStatement(g, first);
  return { kind: 'class', isRecord, ...base, name, parameters, members: hasBody ? classBody(g) : [] };
});
