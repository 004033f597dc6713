import { StringType } from '../../types/core-types.js';
import { construct } from '../../types/declare.js';
import type { Registry } from '../../types/registry.js';
import { MemoryExtensions } from './extensions.js';
import { ReadOnlySpanOf, SpanOf } from './span-types.js';
import type { Span } from './span.js';

export function registerSpans(registry: Registry): void {
  registry.add(ReadOnlySpanOf, SpanOf, MemoryExtensions);
  registry.extend(StringType, () => [
    construct('(ReadOnlySpan<char> value)', 'A text of these characters.', ({ text }: Span) => text),
  ]);
}
