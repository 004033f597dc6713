import { K, T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { endStatement } from '../recovery.js';
import type { Attribute, Script, UsingDirective } from '../syntax.js';
import { attributeSection } from './attributes.js';
import { isDeclarationAhead } from './declaration-gates.js';
import { declaration, isUntypedFunctionAhead } from './declarations.js';
import { sequence } from './lists.js';
import { declaredName } from './names.js';
import { isUsingStatementAhead, statement } from './statements.js';
import { type } from './types.js';

type Member = Script['members'][number];

/** What one top-level item adds to the script: a namespace adds many members. */
type Addition = Member | Omit<Script, 'span'>;

const NOTHING = { attributes: [], usings: [], members: [] };

const usingDirective = rule('usingDirective', (g): Addition => {
  g.option(1, () => g.take(T.Identifier));
  const keyword = g.take(K.using);
  const isStatic = g.option(2, { GATE: () => g.atWord('static'), DEF: () => g.take(T.Modifier) }) !== undefined;
  const alias = g.option(3, {
    GATE: () => g.peek(1).tokenType === T.Assign,
    DEF: () => {
      const name = declaredName(g);
      g.take(T.Assign);
      return name;
    },
  });
  const target = type(g);
  endStatement(g, keyword);
  return { ...NOTHING, usings: [{ target, isStatic, alias }] };
});

function flatten(additions: readonly Addition[]): Omit<Script, 'span'> {
  return {
    attributes: additions.flatMap((addition): readonly Attribute[] => ('kind' in addition ? [] : addition.attributes)),
    usings: additions.flatMap((addition): readonly UsingDirective[] => ('kind' in addition ? [] : addition.usings)),
    members: additions.flatMap((addition) => ('kind' in addition ? addition : addition.members)),
  };
}

function namespaceBlock(g: Grammar): Addition[] {
  g.take(T.OpenBrace);
  const additions = g.leave(g.enter(), sequence(g, topLevelItem));
  g.take(T.CloseBrace);
  return additions;
}

/** After `namespace Name;`, all that follows is in it. */
function namespaceToEnd(g: Grammar, keyword: Token): Addition[] {
  endStatement(g, keyword);
  return g.leave(g.enter(), g.RECORDING_PHASE || g.at(T.End) || g.at(T.CloseBrace) ? [] : restOfBlock(g));
}

const restOfBlock = rule('restOfBlock', (g): Addition[] => sequence(g, topLevelItem));

function inNamespace(member: Member, path: readonly string[]): Member {
  const isType = member.kind === 'class' || member.kind === 'enum' || member.kind === 'delegate';
  return isType ? { ...member, namespace: [...path, ...(member.namespace ?? [])] } : member;
}

const namespace = rule('namespace', (g): Addition => {
  const keyword = g.take(K.namespace);
  const name = type(g);
  const additions = g.or(1, [{ ALT: () => namespaceBlock(g) }, { ALT: () => namespaceToEnd(g, keyword) }]);
  return g.ACTION(() => {
    const path = name.kind === 'named' ? [...name.qualifier, name.name].map(({ text }) => text) : [];
    const inside = flatten(additions);
    const usings = inside.usings.map((one) => ({ ...one, namespace: [...path, ...(one.namespace ?? [])] }));
    return { ...inside, usings, members: inside.members.map((member) => inNamespace(member, path)) };
  });
});

function isScriptAttributeAhead(g: Grammar): boolean {
  return ['script', 'assembly', 'module'].includes(g.peek(1).image) && g.peek(2).tokenType === T.Colon;
}

/** It may be part of a program's `Main`, which can wait. */
function topLevelStatement(g: Grammar): Addition {
  g.state.hasMetAsync = true;
  return statement(g);
}

const topLevelItem = rule('topLevelItem', (g): Addition =>
  g.or<Addition>(1, [
    {
      GATE: () =>
        (g.at(K.using) && !isUsingStatementAhead(g)) || (g.atWord('global') && g.peek(1).tokenType === K.using),
      ALT: () => usingDirective(g),
    },
    { ALT: () => namespace(g) },
    { GATE: () => isScriptAttributeAhead(g), ALT: () => ({ ...NOTHING, attributes: attributeSection(g) }) },
    { GATE: () => isDeclarationAhead(g) || isUntypedFunctionAhead(g), ALT: () => declaration(g, 'script') },
    // A `;` after a function's `}` is harmless, and is no statement.
    { GATE: () => g.previous.tokenType === T.CloseBrace, ALT: () => g.take(T.Semicolon) && NOTHING },
    { ALT: () => topLevelStatement(g) },
  ]),
);

export const scriptFile = rule('scriptFile', (g): Omit<Script, 'span'> =>
  flatten(sequence(g, topLevelItem, () => g.at(T.End))),
);
