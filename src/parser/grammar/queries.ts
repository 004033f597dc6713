// `from x in xs where x > 0 select x`. Its words are keywords only where a clause expects them.
import { didYouMean } from '../../diagnostics/suggest.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { CLAUSE_WORDS } from '../../lexer/words.js';
import { type Grammar, rule } from '../grammar.js';
import { skipRestOfExpression } from '../recovery.js';
import { endOf } from '../reporter.js';
import { tokenAfterType } from '../scan-types.js';
import type { Expression, FromClause, Name, OrderClause, QueryClause, ResultClause } from '../syntax.js';
import { nestedExpression } from './expressions.js';
import { commaSeparated } from './lists.js';
import { declaredName } from './names.js';
import { type } from './types.js';

const ENDING_HINT = 'A query ends in `select item`, or in `group item by key`.';
const JOIN_HINT = 'Write `join b in others on a.Key equals b.Key`.';

export function isQueryAhead(g: Grammar): boolean {
  if (!g.atWord('from')) return false;
  const name = g.peek(2).tokenType === K.in ? g.peek(1) : tokenAfterType(g, g.next.index + 1);
  return name?.tokenType === T.Identifier && g.tokenAt(name.index + 1).tokenType === K.in;
}

/** The value after a word that must come next. */
function valueAfter(g: Grammar, word: string, hint: string): Expression {
  const first = g.next;
  if (g.RECORDING_PHASE || g.atWord(word)) return g.take(T.Identifier) && nestedExpression(g);
  g.report.missing(`\`${word}\``, g.previous, first, hint);
  return { kind: 'invalid', span: endOf(g.previous) };
}

function variableAndSource(g: Grammar, { span }: Token): Omit<FromClause, 'kind'> {
  const declared = g.option(1, { GATE: () => tokenAfterType(g)?.tokenType === T.Identifier, DEF: () => type(g) });
  const name = declaredName(g);
  g.take(K.in, '`in`', 'Write a name, then `in`, then a collection.');
  return { type: declared, name, source: nestedExpression(g), span };
}

function continuation(g: Grammar): Name | undefined {
  return g.option(2, { GATE: () => g.atWord('into'), DEF: () => g.take(T.Identifier) && declaredName(g) });
}

const fromClause = rule('fromClause', (g): FromClause => ({
  kind: 'from',
  ...variableAndSource(g, g.take(T.Identifier)),
}));

const joinClause = rule('joinClause', (g): QueryClause => ({
  kind: 'join',
  ...variableAndSource(g, g.take(T.Identifier)),
  outerKey: valueAfter(g, 'on', JOIN_HINT),
  innerKey: valueAfter(g, 'equals', JOIN_HINT),
  into: continuation(g),
}));

function letClause(g: Grammar): QueryClause {
  const { span } = g.take(T.Identifier);
  const name = declaredName(g);
  g.take(T.Assign, '`=`', 'Write `let name = value`.');
  return { kind: 'let', name, value: nestedExpression(g), span };
}

function whereClause(g: Grammar): QueryClause {
  const { span } = g.take(T.Identifier);
  return { kind: 'where', condition: nestedExpression(g), span };
}

const ordering = rule('ordering', (g): OrderClause['keys'][number] => {
  const value = nestedExpression(g);
  const isDescending = g.atWord('descending');
  g.option(1, { GATE: () => isDescending || g.atWord('ascending'), DEF: () => g.take(T.Identifier) });
  return { value, isDescending };
});

function orderClause(g: Grammar): QueryClause {
  const { span } = g.take(T.Identifier);
  return { kind: 'orderby', keys: commaSeparated(g, ordering), span };
}

const resultClause = rule('resultClause', (g): ResultClause => {
  const { span, image } = g.take(T.Identifier);
  const value = nestedExpression(g);
  const key = image === 'group' ? valueAfter(g, 'by', 'Write `group item by key`.') : undefined;
  return { kind: 'result', value, key, into: continuation(g), span };
});

const clause = rule('clause', (g): QueryClause =>
  g.or<QueryClause>(1, [
    { GATE: () => g.atWord('from'), ALT: () => fromClause(g) },
    { GATE: () => g.atWord('join'), ALT: () => joinClause(g) },
    { GATE: () => g.atWord('let'), ALT: () => letClause(g) },
    { GATE: () => g.atWord('where'), ALT: () => whereClause(g) },
    { GATE: () => g.atWord('orderby'), ALT: () => orderClause(g) },
    { ALT: () => resultClause(g) },
  ]),
);

export const query = rule('query', (g): Expression => {
  const first = g.next;
  g.state.openQueries++;
  const from = fromClause(g);
  const clauses: QueryClause[] = [];
  const hasEnded = (): boolean => {
    const last = clauses.at(-1);
    return last?.kind === 'result' && !last.into;
  };
  g.many(1, { GATE: () => !hasEnded() && CLAUSE_WORDS.includes(g.next.image), DEF: () => clauses.push(clause(g)) });
  g.state.openQueries--;
  if (!hasEnded() && !g.RECORDING_PHASE) {
    const meant = g.at(T.Identifier) ? didYouMean(g.next.image, CLAUSE_WORDS) : undefined;
    g.report.missing('`select`', g.previous, g.next, meant ?? ENDING_HINT);
    if (meant || !g.next.startsLine) skipRestOfExpression(g, false);
  }
  return { kind: 'query', from, clauses, span: g.spanFrom(first) };
});
