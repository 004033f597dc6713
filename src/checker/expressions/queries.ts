// A query becomes the calls that C# makes of it: `from x in xs where x > 0 select x * 2` is
// `xs.Where(x => x > 0).Select(x => x * 2)`. Where several variables are in reach, each item is an anonymous object of them.
import type * as Syntax from '../../parser/syntax.js';
import { UntypedEnumerable } from '../../types/core-types.js';
import { callMethod, plainArgument } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { aOrAn } from '../fitting/mismatch.js';
import { invalid } from '../tree/build.js';
import type { Expression } from '../tree/tree.js';

type Variables = readonly Syntax.Name[];

const valueOf = (name: Syntax.Name): Syntax.Expression => ({ kind: 'name', name, typeArguments: [], span: name.span });

/** Each of `parameters` is the variables that one parameter stands for. */
function lambdaOf(body: Syntax.Expression, ...parameters: Variables[]): Syntax.Lambda {
  const declared = parameters.map((names) => ({ name: names[0], rangeVariables: names, span: names[0].span }));
  return { kind: 'lambda', parameters: declared, body, span: body.span };
}

/** `new { a, b, name = value }`. */
function itemOf(kept: Variables, name: Syntax.Name, value = valueOf(name)): Syntax.Expression {
  const { span } = name;
  const elements = [...kept.map(valueOf), { kind: 'memberInitializer', name, value, span } as const];
  return { kind: 'newAnonymous', initializer: { kind: 'initializer', elements, span }, span };
}

/** `from int n in items` casts each item. */
function sourceOf({ type, source, span }: Omit<Syntax.FromClause, 'kind'>): Syntax.Expression {
  if (!type) return source;
  const callee = { kind: 'member', target: source, name: { text: 'Cast', span }, typeArguments: [type], span } as const;
  return { kind: 'call', callee, arguments: [], span: source.span };
}

const UNFIT_HINTS: Readonly<Partial<Record<Syntax.QueryClause['kind'], string>>> = {
  from: 'What follows `in` must be a collection.',
  join: 'What follows `in` must be a collection, and both sides of `equals` must have the same type.',
};

class QueryChain {
  items: Expression;
  #variables: Variables;
  /** Until a clause has made a call, even `select x` needs one, so that the query is not the collection itself. */
  #isBare = true;

  constructor(
    readonly context: Context,
    from: Syntax.FromClause,
  ) {
    this.items = context.value(sourceOf(from));
    this.#variables = [from.name];
  }

  /** `result` is the value of a `select` right after a `from` or a `join`, whose call then makes it. */
  add(clause: Syntax.QueryClause, result?: Syntax.Expression): void {
    const variables = this.#variables;
    switch (clause.kind) {
      case 'where':
        return this.#call('Where', clause, lambdaOf(clause.condition, variables));
      case 'orderby':
        for (const [index, { value, isDescending }] of clause.keys.entries()) {
          const name = `${index === 0 ? 'OrderBy' : 'ThenBy'}${isDescending ? 'Descending' : ''}`;
          this.#call(name, clause, lambdaOf(value, variables));
        }
        return;
      case 'let':
        return this.#call('Select', clause, lambdaOf(this.#widen(clause.name, clause.value), variables));
      case 'from': {
        const pair = this.#pair(clause.name, result);
        return this.#call('SelectMany', clause, lambdaOf(sourceOf(clause), variables), pair);
      }
      case 'join': {
        const { name, outerKey, innerKey, into } = clause;
        const keys = [lambdaOf(outerKey, variables), lambdaOf(innerKey, [name])];
        return this.#call(
          into ? 'GroupJoin' : 'Join',
          clause,
          sourceOf(clause),
          ...keys,
          this.#pair(into ?? name, result),
        );
      }
      case 'result':
        return this.#finish(clause);
    }
  }

  continueInto(name: Syntax.Name): void {
    this.#variables = [name];
  }

  #finish(clause: Syntax.ResultClause): void {
    const { value, key } = clause;
    const variables = this.#variables;
    const isItem = variables.length === 1 && value.kind === 'name' && value.name.text === variables[0].text;
    const projection = lambdaOf(value, variables);
    // An editor still wants to know about the name.
    const isNeedless = isItem && !this.#isProbed(value);
    if (key) this.#call('GroupBy', clause, lambdaOf(key, variables), ...(isNeedless ? [] : [projection]));
    else if (!isNeedless || this.#isBare) this.#call('Select', clause, projection);
  }

  #isProbed({ span }: Syntax.Node): boolean {
    const offset = this.context.at.probe?.offset ?? -1;
    return offset >= span.start && offset <= span.end;
  }

  /** Brings one more variable into reach, and gives the item that holds them all. */
  #widen(name: Syntax.Name, value?: Syntax.Expression): Syntax.Expression {
    const kept = this.#variables.filter(({ text }) => text !== name.text);
    if (kept.length < this.#variables.length) {
      this.context.error(
        'duplicate-name',
        name.span,
        `This query has a \`${name.text}\` already.`,
        'Choose another name.',
      );
      return { kind: 'invalid', span: name.span };
    }
    this.#variables = [...kept, name];
    return itemOf(kept, name, value);
  }

  /** What is made of an item and of its partner from another collection. */
  #pair(name: Syntax.Name, result: Syntax.Expression | undefined): Syntax.Lambda {
    const variables = this.#variables;
    const item = this.#widen(name);
    if (item.kind === 'invalid') return lambdaOf(item, variables, [{ ...name, text: '' }]);
    return lambdaOf(result ?? item, variables, [name]);
  }

  #call(method: string, clause: Syntax.QueryClause, ...written: Syntax.Expression[]): void {
    const { context, items } = this;
    const { span } = clause;
    const args = written.map((value) => plainArgument(context.operand(value)));
    this.items = callMethod(context, items, method, args, span);
    this.#isBare = false;

    // The script names no method, so a message about the call as a whole is put in the query's words.
    const { diagnostics } = context.at;
    const last = diagnostics.at(-1);
    const isAboutSource = clause.kind === 'from' && last?.code === 'type-mismatch' && last.span === clause.source.span;
    if (last?.span !== span && !isAboutSource) return;
    if (last.code === 'unknown-member') {
      diagnostics.pop();
      const hint = items.type === UntypedEnumerable ? 'Say what it holds, as in `from string word in …`.' : undefined;
      context.error('not-a-collection', items.span, `A query does not work on ${aOrAn(items.type)}.`, hint);
    } else if (last.code === 'cannot-infer' || isAboutSource) {
      diagnostics.pop();
      const hint =
        UNFIT_HINTS[clause.kind] ?? 'Give it a value that has a type of its own, which `null` and lambdas lack.';
      context.error('cannot-infer', span, `The types in this ${context.quote(span)} do not work out.`, hint);
    }
  }
}

export function checkQuery(context: Context, { from, clauses, span }: Syntax.Query): Expression {
  const chain = new QueryChain(context, from);
  for (let index = 0; index < clauses.length; index++) {
    const [clause, next] = [clauses[index], clauses.at(index + 1)];
    const isFused = (clause.kind === 'from' || clause.kind === 'join') && next?.kind === 'result' && !next.key;
    chain.add(clause, isFused ? next.value : undefined);
    const last = isFused ? clauses[++index] : clause;
    if (last.kind === 'result' && last.into) chain.continueInto(last.into);
  }
  const last = clauses.at(-1);
  return last?.kind === 'result' && !last.into ? { ...chain.items, span } : invalid(span);
}
