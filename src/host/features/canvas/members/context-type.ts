import { type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { own } from '../../../core/members/forward.js';
import { FILL_RULES, type FillRule, oneOf } from '../drawing/choices.js';
import { Matrix, type Rectangle } from '../drawing/geometry.js';
import type { Length } from '../drawing/lengths.js';
import { clearRect, clip, fill, fillRect, stroke, strokeRect } from '../drawing/marks.js';
import type { Path } from '../drawing/path.js';
import { Surface } from '../drawing/surface.js';
import { SIX_TERMS, transformMembers } from './geometry-types.js';
import { imageMembers } from './image-types.js';
import { paintMembers } from './paint-types.js';
import { BOX, penMembers, walked } from './path-type.js';
import { styleMembers } from './style-members.js';
import { textMembers } from './text-members.js';

const RULE = 'string fillRule = "nonzero"';
const ruleOf = (written: string): FillRule => oneOf('fillRule', written, FILL_RULES);

function boxMethods(name: string, doc: string, draw: typeof fillRect): MemberDeclaration[] {
  return [
    method(`void ${name}(${BOX})`, doc, draw),
    method(`void ${name}(Rectangle rect)`, doc, (surface: Surface, { x, y, width, height }: Rectangle) =>
      draw(surface, x, y, width, height),
    ),
  ];
}

function areaMethods(name: string, doc: string, use: typeof fill): MemberDeclaration[] {
  return [
    method(
      `void ${name}(${RULE})`,
      `${doc} the current path. With "evenodd", shapes inside it are holes.`,
      (surface: Surface, rule: string) => use(surface, undefined, ruleOf(rule)),
    ),
    method(`void ${name}(Path2D path, ${RULE})`, `${doc} a shape.`, (surface: Surface, path: Path, rule: string) =>
      use(surface, path, ruleOf(rule)),
    ),
  ];
}

const shapeMembers = (): MemberDeclaration[] => [
  ...boxMethods('FillRect', 'Fills a rectangle.', fillRect),
  ...boxMethods('StrokeRect', 'Outlines a rectangle.', strokeRect),
  ...boxMethods('ClearRect', 'Makes a rectangle transparent.', clearRect),
  method('void BeginPath()', 'Forgets the current path, to start another.', own<Surface>('beginPath')),
  ...penMembers<Surface>(({ pen }) => pen),
  ...areaMethods('Fill', 'Fills', fill),
  ...areaMethods('Clip', 'Until `Restore`, keeps all drawing inside', clip),
  method('void Stroke()', 'Outlines the current path.', (surface: Surface) => stroke(surface, undefined)),
  method('void Stroke(Path2D path)', 'Outlines a shape.', stroke),
  method(
    `bool IsPointInPath(double x, double y, ${RULE})`,
    'Whether a point is inside the current path.',
    ({ pen }: Surface, x: number, y: number, rule: string) =>
      Number.isFinite(x + y) && walked(pen).isPointInPath(x, y, ruleOf(rule)),
  ),
  method(
    'bool IsPointInStroke(double x, double y)',
    'Whether a point is on the outline of the current path.',
    ({ pen }: Surface, x: number, y: number) => Number.isFinite(x + y) && walked(pen).isPointInStroke(x, y),
  ),
  method(
    `bool IsPointInPath(Path2D path, double x, double y, ${RULE})`,
    'Whether a point is inside a shape.',
    ({ native }: Surface, path: Path, x: number, y: number, rule: string) =>
      Number.isFinite(x + y) && native.isPointInPath(walked(path), x, y, ruleOf(rule)),
  ),
  method(
    'bool IsPointInStroke(Path2D path, double x, double y)',
    'Whether a point is on the outline of a shape.',
    ({ native }: Surface, path: Path, x: number, y: number) =>
      Number.isFinite(x + y) && native.isPointInStroke(walked(path), x, y),
  ),
];

const stateMembers = (): MemberDeclaration[] => [
  property('Canvas Canvas', 'What it draws on.', ({ picture }: Surface) => picture),
  method(
    'double ToPixels(Length size)',
    'The pixels in a size like "10vmin". % is of the shorter side.',
    (surface: Surface, size: Length) => size.toPixels(surface, surface.bounds.shorterSide),
  ),
  method('void Save()', 'Remembers the styles, the transform and the clip.', own<Surface>('save')),
  method('void Restore()', 'Goes back to what the last `Save` remembered.', own<Surface>('restore')),
  method('void Reset()', 'Clears the canvas, and goes back to the first settings.', own<Surface>('reset')),
  ...transformMembers<Surface>('void', (surface, change) => surface.transform(change)),
  method(
    `void Transform(${SIX_TERMS})`,
    'Adds a matrix to the transform.',
    (surface: Surface, ...terms: Matrix['terms']) => surface.transform(new Matrix(...terms)),
  ),
  method('void Transform(Matrix transform)', 'Adds a matrix to the transform.', own<Surface>('transform')),
  method(`void SetTransform(${SIX_TERMS})`, 'Replaces the transform.', (surface: Surface, ...terms: Matrix['terms']) =>
    surface.setMatrix(new Matrix(...terms)),
  ),
  method('void SetTransform(Matrix transform)', 'Replaces the transform.', own<Surface>('setMatrix')),
  method('void ResetTransform()', 'Undoes all moving, turning and stretching.', (surface: Surface) =>
    surface.setMatrix(Matrix.IDENTITY),
  ),
  method('Matrix GetTransform()', 'The transform in force.', ({ state }: Surface) => state.matrix),
];

export const ContextType = defineClass('CanvasContext', {
  doc: "Draws on a canvas. It is a web page's 2D context, with capital first letters.",
  instanceOf: Surface,
  members: () =>
    [stateMembers, styleMembers, paintMembers, shapeMembers, textMembers, imageMembers].flatMap((list) => list()),
});
