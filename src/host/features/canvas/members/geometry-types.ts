import { construct, type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { defineStruct } from '../../../../types/define.js';
import { joinKeys } from '../../../../types/keys.js';
import type { Traits } from '../../../../types/type.js';
import { newOf, own } from '../../../core/members/forward.js';
import { Matrix, Point, Rectangle } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';

const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** For a struct that is all numbers. It prints as `{X=1, Y=2}`. */
function numberTraits(defaultValue: object): Traits<object> {
  return {
    defaultValue,
    key: (value) => joinKeys(Object.values(value)),
    format(value) {
      const parts = Object.entries(value).map(([name, number]) => `${capitalized(name)}=${number}`);
      return `{${parts.join(', ')}}`;
    },
  };
}

const haveSameNumbers = (a: object, b: object): boolean => joinKeys(Object.values(a)) === joinKeys(Object.values(b));

export function equalityOperators<Operand>(
  type: string,
  areEqual: (a: Operand, b: Operand) => boolean,
): MemberDeclaration[] {
  const differ = (a: Operand, b: Operand): boolean => !areEqual(a, b);
  return [
    method(`static bool operator ==(${type} a, ${type} b)`, 'Whether they are the same.', areEqual),
    method(`static bool operator !=(${type} a, ${type} b)`, 'Whether they differ.', differ),
  ];
}

export const PointType = defineStruct('Point', {
  doc: 'A place on a canvas, in pixels from its top left corner.',
  traits: () => numberTraits(new Point(0, 0)),
  members: () => [
    construct('(double x, double y)', 'A point.', newOf(Point)),
    property('double X', 'How far it is to the right.', ({ x }: Point) => x),
    property('double Y', 'How far it is down.', ({ y }: Point) => y),
    method(
      'Point Offset(double dx, double dy)',
      'A point moved by this much.',
      ({ x, y }: Point, dx: number, dy: number) => new Point(x + dx, y + dy),
    ),
    ...equalityOperators('Point', haveSameNumbers),
  ],
});

function contains(rect: Rectangle, { x, y }: Point): boolean {
  return x >= rect.x && x < rect.right && y >= rect.y && y < rect.bottom;
}

export const RectangleType = defineStruct('Rectangle', {
  doc: 'An area of a canvas. It never changes: its methods give a new one.',
  traits: () => numberTraits(new Rectangle(0, 0, 0, 0)),
  members: () => [
    construct(
      '(double x, double y, double width, double height)',
      'A rectangle with its top left corner at x and y.',
      newOf(Rectangle),
    ),
    method(
      'static Rectangle FromCenter(Point center, double width, double height)',
      'A rectangle around a point.',
      Rectangle.around,
    ),
    method(
      'static Rectangle FromEdges(double left, double top, double right, double bottom)',
      'The rectangle between four edges.',
      Rectangle.fromEdges,
    ),
    property('double X', 'Its left edge.', ({ x }: Rectangle) => x),
    property('double Y', 'Its top edge.', ({ y }: Rectangle) => y),
    property('double Width', 'How wide it is.', ({ width }: Rectangle) => width),
    property('double Height', 'How high it is.', ({ height }: Rectangle) => height),
    property('double Left', 'The same as `X`.', ({ x }: Rectangle) => x),
    property('double Top', 'The same as `Y`.', ({ y }: Rectangle) => y),
    property('double Right', 'Its right edge.', ({ right }: Rectangle) => right),
    property('double Bottom', 'Its bottom edge.', ({ bottom }: Rectangle) => bottom),
    property('Point Center', 'Its middle.', ({ center }: Rectangle) => center),
    property('Point Origin', 'Its top left corner.', ({ x, y }: Rectangle) => new Point(x, y)),
    property('bool IsEmpty', 'Whether it lacks width or height.', ({ isEmpty }: Rectangle) => isEmpty),
    method(
      'Rectangle Inset(double amount)',
      'A rectangle with each edge moved inward; a negative amount makes it larger.',
      own<Rectangle>('inset'),
    ),
    method(
      'Rectangle Inset(double dx, double dy)',
      'A rectangle with its sides moved inward by dx, and its top and bottom by dy.',
      own<Rectangle>('inset'),
    ),
    method(
      'Rectangle Offset(double dx, double dy)',
      'A rectangle moved by this much.',
      ({ x, y, width, height }: Rectangle, dx: number, dy: number) => new Rectangle(x + dx, y + dy, width, height),
    ),
    method(
      'Rectangle Scale(double factor)',
      'A larger or smaller rectangle with the same middle.',
      ({ center, width, height }: Rectangle, factor: number) =>
        Rectangle.around(center, width * factor, height * factor),
    ),
    method('Rectangle Intersect(Rectangle other)', 'The area that both cover.', own<Rectangle>('intersect')),
    method('Rectangle Union(Rectangle other)', 'The smallest rectangle around both.', own<Rectangle>('union')),
    method('bool Contains(Point point)', 'Whether the point is inside.', contains),
    ...equalityOperators('Rectangle', haveSameNumbers),
  ],
});

/** The ways to move, turn and stretch, for a matrix and for a context alike. */
export function transformMembers<Target>(
  returns: string,
  apply: (target: Target, change: Matrix) => unknown,
): MemberDeclaration[] {
  const change = (signature: string, doc: string, matrixOf: (...args: never[]) => Matrix): MemberDeclaration =>
    method(`${returns} ${signature}`, doc, (target: Target, ...args: never[]) => apply(target, matrixOf(...args)));
  return [
    change('Translate(double x, double y)', 'Moves by this much.', Matrix.translation),
    change('Rotate(double angle)', 'Turns clockwise about (0, 0), in radians.', Matrix.rotation),
    change(
      'Rotate(double angle, Point origin)',
      'Turns clockwise about a point, in radians.',
      (angle: number, origin: Point) => Matrix.rotation(angle).about(origin),
    ),
    change(
      'Rotate(double angle, double x, double y)',
      'Turns clockwise about (x, y), in radians.',
      (angle: number, x: number, y: number) => Matrix.rotation(angle).about(new Point(x, y)),
    ),
    change('Scale(double x, double y)', 'Stretches away from (0, 0).', Matrix.scaling),
    change(
      'Scale(double x, double y, Point origin)',
      'Stretches away from a point.',
      (x: number, y: number, origin: Point) => Matrix.scaling(x, y).about(origin),
    ),
    change(
      'Scale(double x, double y, double originX, double originY)',
      'Stretches away from (originX, originY).',
      (x: number, y: number, originX: number, originY: number) =>
        Matrix.scaling(x, y).about(new Point(originX, originY)),
    ),
    change('Skew(double angleX, double angleY)', 'Slants, in radians.', Matrix.skewing),
  ];
}

export const SIX_TERMS = 'double a, double b, double c, double d, double e, double f';

export const MatrixType = defineStruct('Matrix', {
  doc: 'A way of moving, turning and stretching. It never changes: its methods give a new one.',
  traits: () => numberTraits(Matrix.IDENTITY),
  members: () => [
    construct(`(${SIX_TERMS})`, 'One that takes (x, y) to (ax + cy + e, bx + dy + f).', newOf(Matrix)),
    property('static Matrix Identity', 'The one that changes nothing.', () => Matrix.IDENTITY),
    property('double A', 'The stretch across.', ({ a }: Matrix) => a),
    property('double B', 'The slant down.', ({ b }: Matrix) => b),
    property('double C', 'The slant across.', ({ c }: Matrix) => c),
    property('double D', 'The stretch down.', ({ d }: Matrix) => d),
    property('double E', 'The move across.', ({ e }: Matrix) => e),
    property('double F', 'The move down.', ({ f }: Matrix) => f),
    ...transformMembers<Matrix>('Matrix', (matrix, change) => matrix.multiply(change)),
    method(
      'Matrix Multiply(Matrix other)',
      'Both in one; a point goes through `other` first.',
      own<Matrix>('multiply'),
    ),
    method('Matrix Inverse()', 'The one that undoes it.', own<Matrix>('inverse')),
    method('Point TransformPoint(Point point)', 'Where it takes a point.', own<Matrix>('apply')),
    ...equalityOperators('Matrix', haveSameNumbers),
  ],
});

export const LengthType = defineStruct('Length', {
  doc: 'A size: a number of pixels, or text like "75%" or "14vmin".',
  traits: () => ({ defaultValue: new Length(0), key: String, format: String }),
  members: () => [
    method(
      'static implicit operator Length(double pixels)',
      'A number is a size in pixels.',
      (pixels: number) => new Length(pixels),
    ),
    method(
      'static implicit operator Length(string size)',
      'Text is a number with px, pt, %, vw, vh, vmin or vmax.',
      Length.parse,
    ),
  ],
});
