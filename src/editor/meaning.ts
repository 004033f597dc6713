import type { Named } from '../checker/context/probe.js';
import type { Span } from '../diagnostics/source-file.js';
import { type Substitution, Type } from '../types/type.js';
import { asCalledAfterDot, knownPart } from './describe.js';
import type { Examined } from './examine.js';

export interface Meaning {
  /** Of the name. */
  readonly span: Span;
  readonly symbol: Named;
  readonly substitution: Substitution;
  /** The symbol as it is used here. */
  readonly shown: Named;
}

/** What the name at the probe's offset stands for. For a call, that is the overload that it takes. */
export function meaningIn({ probe: { meant, calls } }: Examined): Meaning | undefined {
  if (!meant || meant.span.start === meant.span.end) return undefined;
  const { span, symbol, owner } = meant;
  const plain = { span, symbol, shown: symbol, substitution: owner?.substitution ?? new Map<Type, Type>() };
  if (symbol instanceof Type || symbol.kind !== 'method') return plain;
  const call = calls.findLast(({ group }) => group.span.start === span.start && group.name === symbol.name);
  const chosen = call?.best.at(0);
  if (!chosen) return plain;
  const { method, substitution } = chosen;
  const shown = call?.group.takesExtensions && call.group.receiver ? asCalledAfterDot(method) : method;
  return { span, symbol: method, shown, substitution: knownPart(substitution) };
}
