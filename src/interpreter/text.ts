import type { Concat, TextPart } from '../checker/tree/tree.js';
import { INVARIANT_CULTURE } from '../runtime/cultures/culture.js';
import { meter } from '../runtime/meter.js';
import { formatterOf } from '../types/behavior.js';
import { IntType, StringType } from '../types/core-types.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { located } from './basics/unwinding.js';

function align(text: string, width: number): string {
  meter.allocateString(Math.abs(width));
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}

function compilePart(compiler: Compiler, { value: node, format = '', alignment }: TextPart): Evaluator<string | null> {
  const type = compiler.resolve(node.type);
  const value = compiler.value<string | null>(node);
  const print = formatterOf(type);
  if (alignment !== undefined) return (frame) => align(print(value(frame), format), alignment);
  if (type === StringType) return value;
  if (type === IntType && format === '') {
    return (frame) => (meter.culture === INVARIANT_CULTURE ? `${value(frame)}` : print(value(frame)));
  }
  return (frame) => print(value(frame), format);
}

export function compileConcat(compiler: Compiler, node: Concat): Evaluator {
  const location = compiler.locate(node);
  const parts = node.parts.map((part) => compilePart(compiler, part));
  return (frame) => {
    try {
      let text = '';
      let longest = 0;
      for (let index = 0; index < parts.length; index++) {
        const part = parts[index](frame) ?? '';
        if (part.length > longest) longest = part.length;
        if (text.length + part.length > meter.limits.stringLength) meter.allocateString(text.length + part.length);
        text += part;
      }
      // V8 joins without copying, so `text += more` in a loop costs only what is added.
      meter.allocateString(text.length, text.length - longest);
      meter.tick(text.length >> 12);
      return text;
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}
