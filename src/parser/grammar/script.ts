import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { endStatement, skipConstruct } from '../recovery.js';
import type { Attribute, Script } from '../syntax.js';
import { attributeSection } from './attributes.js';
import { isDeclarationAhead } from './declaration-gates.js';
import { declaration, isUntypedFunctionAhead } from './declarations.js';
import { sequence } from './lists.js';
import { isUsingStatementAhead, statement } from './statements.js';
import { type } from './types.js';

type Member = Script['members'][number];

/** What one top-level item adds to the script: a namespace adds many members, and a `using` none. */
type Addition = Member | Omit<Script, 'span'>;

const NOTHING: Addition = { attributes: [], members: [] };

const usingDirective = rule('usingDirective', (g): Addition => {
  g.option(1, () => g.take(T.Identifier));
  const keyword = g.take(K.using);
  if (g.peek(1).tokenType === T.Assign) {
    g.report.unsupported('alias', keyword.span);
    return skipConstruct(g);
  }
  g.option(2, { GATE: () => g.atWord('static'), DEF: () => g.take(T.Modifier) });
  type(g);
  endStatement(g, keyword);
  return NOTHING;
});

function flatten(additions: readonly Addition[]): Omit<Script, 'span'> {
  return {
    attributes: additions.flatMap((addition): readonly Attribute[] => ('kind' in addition ? [] : addition.attributes)),
    members: additions.flatMap((addition) => ('kind' in addition ? addition : addition.members)),
  };
}

function namespaceBlock(g: Grammar): Addition {
  g.take(T.OpenBrace);
  const additions = g.leave(g.enter(), sequence(g, topLevelItem));
  g.take(T.CloseBrace);
  return flatten(additions);
}

const namespace = rule('namespace', (g): Addition => {
  const keyword = g.take(K.namespace);
  type(g);
  return (
    g.or<Addition | void>(1, [{ ALT: () => namespaceBlock(g) }, { ALT: () => endStatement(g, keyword) }]) ?? NOTHING
  );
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
    { GATE: () => isScriptAttributeAhead(g), ALT: () => ({ attributes: attributeSection(g), members: [] }) },
    { GATE: () => isDeclarationAhead(g) || isUntypedFunctionAhead(g), ALT: () => declaration(g, 'script') },
    // A `;` after a function's `}` is harmless, and is no statement.
    { GATE: () => g.previous.tokenType === T.CloseBrace, ALT: () => g.take(T.Semicolon) && NOTHING },
    { ALT: () => topLevelStatement(g) },
  ]),
);

export const scriptFile = rule('scriptFile', (g): Omit<Script, 'span'> =>
  flatten(sequence(g, topLevelItem, () => g.at(T.End))),
);
