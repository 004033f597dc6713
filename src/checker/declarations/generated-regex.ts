// `[GeneratedRegex("…")] static partial Regex Words();` gets the body `new("…")`. The library keeps compiled patterns.
import type * as Syntax from '../../parser/syntax.js';
import { shortNameOf } from '../names/idle-attributes.js';

type Half = Syntax.FunctionDeclaration | Syntax.PropertyDeclaration;

/** Undefined unless it has the attribute. */
export function withGeneratedRegex(half: Half): Half | undefined {
  const attribute = half.attributes.find((one) => shortNameOf(one) === 'GeneratedRegex');
  if (!attribute) return undefined;
  const { span } = attribute;
  // A time-out and a culture may follow these two.
  const args = attribute.arguments.filter(({ name }, index) =>
    name ? /^(?:pattern|options)$/.test(name.text) : index < 2,
  );
  const body: Syntax.Expression = { kind: 'new', arguments: args, span };
  const attributes = half.attributes.filter((one) => one !== attribute);
  if (half.kind === 'function') return { ...half, attributes, body };
  return { ...half, attributes, accessors: [{ keyword: 'get', modifiers: [], body, span }] };
}
