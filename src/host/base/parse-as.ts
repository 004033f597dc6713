import type { ZodType } from 'zod';

/** Undefined for text that is not JSON of this shape. The parser's complaint is dropped, since it quotes the text. */
export function parseAs<Shape>(schema: ZodType<Shape>, text: string): Shape | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
