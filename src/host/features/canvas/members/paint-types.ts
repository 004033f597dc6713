import { failArgument } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { type MemberDeclaration, method } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { own } from '../../../core/members/forward.js';
import { oneOf } from '../drawing/choices.js';
import type { Matrix } from '../drawing/geometry.js';
import { checkedColor, Gradient, Paint, Pattern } from '../drawing/paint.js';
import type { Picture } from '../drawing/picture.js';
import type { Surface } from '../drawing/surface.js';
import { equalityOperators } from './geometry-types.js';

export const PaintType = defineClass('Paint', {
  doc: 'What a shape is filled or outlined with: a colour like "red" or "#FF8800", a gradient or a pattern.',
  instanceOf: Paint,
  isBase: true,
  traits: () => ({
    key: ({ native }: Paint) => native,
    format: ({ native }: Paint) => (typeof native === 'string' ? native : 'Paint'),
  }),
  members: () => [
    method(
      'static implicit operator Paint(string? color)',
      'Text is a colour as on a web page.',
      (color: string | null) => (color === null ? null : new Paint(checkedColor(color))),
    ),
    ...equalityOperators<Paint | null>('Paint?', (a, b) => a?.native === b?.native),
  ],
});

export const GradientType = defineClass('CanvasGradient', {
  doc: 'Colours that blend into each other.',
  instanceOf: Gradient,
  supertypes: () => [PaintType],
  members: () => [
    method(
      'void AddColorStop(double offset, string color)',
      'Puts a colour at a place from 0, the start, to 1, the end.',
      own<Gradient>('addStop'),
    ),
  ],
});

export const PatternType = defineClass('CanvasPattern', {
  doc: 'An image that repeats.',
  instanceOf: Pattern,
  supertypes: () => [PaintType],
  members: () => [
    method(
      'void SetTransform(Matrix transform)',
      'Moves, turns or stretches it.',
      ({ native }: Pattern, { terms }: Matrix) => native.setTransform(...terms),
    ),
  ],
});

function gradient(kind: 'Linear' | 'Radial' | 'Conic', names: readonly string[], doc: string): MemberDeclaration {
  const parameters = names.map((name) => `double ${name}`).join(', ');
  return method(
    `CanvasGradient Create${kind}Gradient(${parameters})`,
    doc,
    ({ native }: Surface, ...numbers: number[]) => {
      names.forEach((name, index) => {
        const number = numbers[index];
        const isUsable = Number.isFinite(Math.fround(number)) && !(name.startsWith('r') && number < 0);
        if (!isUsable) failArgument('ArgumentOutOfRangeException', name, `A gradient cannot be made with ${number}.`);
      });
      meter.tick(20);
      return new Gradient(Reflect.apply(native[`create${kind}Gradient`], native, numbers));
    },
  );
}

function createPattern({ native }: Surface, picture: Picture, written: string): Pattern {
  const repetition = oneOf('repetition', written, ['repeat', 'repeat-x', 'repeat-y', 'no-repeat']);
  meter.refuel();
  return new Pattern(native.createPattern(picture.source(), repetition)!);
}

export const paintMembers = (): MemberDeclaration[] => [
  gradient('Linear', ['x0', 'y0', 'x1', 'y1'], 'A gradient along a line.'),
  gradient('Radial', ['x0', 'y0', 'r0', 'x1', 'y1', 'r1'], 'A gradient from one circle to another.'),
  gradient('Conic', ['startAngle', 'x', 'y'], 'A gradient that goes around a point.'),
  method(
    'CanvasPattern CreatePattern(Image image, string repetition = "repeat")',
    'A pattern: "repeat", "repeat-x", "repeat-y" or "no-repeat".',
    createPattern,
  ),
];
