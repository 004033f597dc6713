import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { construct, type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { own } from '../../../core/members/forward.js';
import { quoted } from '../drawing/choices.js';
import { Matrix, Rectangle } from '../drawing/geometry.js';
import { Path, type Pen } from '../drawing/path.js';
import { skia } from '../drawing/skia.js';

const LONGEST_SVG_PATH = 200_000;
/** Combining is done at once, and slows steeply where edges cross. */
const MOST_COMBINED_SEGMENTS = 400;

export const BOX = 'double x, double y, double width, double height';

/** The ways to add to a shape, for a `Path2D` and for a context alike. */
export function penMembers<Target>(penOf: (target: Target) => Pen): MemberDeclaration[] {
  const verb = (signature: string, doc: string, draw: (this: Pen, ...args: never[]) => void): MemberDeclaration =>
    method(`void ${signature}`, doc, (target: Target, ...args: never[]) => draw.apply(penOf(target), args));
  const pen: Pen = Path.prototype;
  const ARC = 'double startAngle, double endAngle, bool counterclockwise = false';
  return [
    verb('MoveTo(double x, double y)', 'Starts a new line at a point.', pen.moveTo),
    verb('LineTo(double x, double y)', 'Adds a straight line to a point.', pen.lineTo),
    verb(
      'QuadraticCurveTo(double cpx, double cpy, double x, double y)',
      'Adds a curve that bends toward one point.',
      pen.quadraticCurveTo,
    ),
    verb(
      'BezierCurveTo(double cp1x, double cp1y, double cp2x, double cp2y, double x, double y)',
      'Adds a curve that bends toward two points.',
      pen.bezierCurveTo,
    ),
    verb(
      `Arc(double x, double y, double radius, ${ARC})`,
      "Adds part of a circle. Angles are radians, clockwise from three o'clock.",
      pen.arc,
    ),
    verb(
      'ArcTo(double x1, double y1, double x2, double y2, double radius)',
      'Adds a rounded corner at the first point, heading for the second.',
      pen.arcTo,
    ),
    verb(
      `Ellipse(double x, double y, double radiusX, double radiusY, double rotation, ${ARC})`,
      'Adds part of an oval.',
      pen.ellipse,
    ),
    verb(`Rect(${BOX})`, 'Adds a rectangle.', pen.rect),
    verb('Rect(Rectangle rect)', 'Adds a rectangle.', function ({ x, y, width, height }: Rectangle) {
      this.rect(x, y, width, height);
    }),
    verb(
      `RoundRect(${BOX}, params double[] radii)`,
      'Adds a rectangle with round corners: one radius, or up to four from the top left.',
      function (x: number, y: number, width: number, height: number, radii: number[]) {
        this.roundRect(new Rectangle(x, y, width, height), radii);
      },
    ),
    verb('RoundRect(Rectangle rect, params double[] radii)', 'Adds a rectangle with round corners.', pen.roundRect),
    verb('ClosePath()', 'Adds a line back to where this line started.', pen.closePath),
  ];
}

function fromSvg(data: string): Path {
  const path = Path.of(new (skia().Path2D)(noLongerThan('svg', data, LONGEST_SVG_PATH)));
  if (data.trim() !== '' && path.native.d === '') {
    fail('FormatException', `${quoted(data)} is not an SVG path.`, 'Write one like "M 0 0 L 10 0 L 5 8 Z".');
  }
  return path;
}

function transformed(path: Path, matrix = Matrix.IDENTITY): Path {
  const copy = Path.empty();
  copy.add(path, matrix);
  return copy;
}

function combination(
  name: string,
  operation: 'union' | 'intersect' | 'difference' | 'xor',
  doc: string,
): MemberDeclaration {
  return method(`Path2D ${name}(Path2D other)`, doc, (path: Path, other: Path) => {
    if (path.extent.segments + other.extent.segments > MOST_COMBINED_SEGMENTS) {
      fail('InvalidOperationException', 'These paths have too many parts to combine.', 'Use `Clip` instead.');
    }
    meter.refuel();
    try {
      return Path.of(path.native[operation](other.native));
    } catch (thrown) {
      if (!(thrown instanceof Error)) throw thrown;
      return fail('InvalidOperationException', 'These paths cannot be combined.', 'Is a number in one far too large?');
    }
  });
}

/** Skia walks the whole path to answer a question about it. */
export function walked<Walked extends Pen>(pen: Walked): Walked['native'] {
  meter.tick(20 + pen.extent.segments);
  return pen.native;
}

export const PathType = defineClass('Path2D', {
  doc: 'A shape that can be kept, and filled, outlined or clipped to many times.',
  instanceOf: Path,
  members: () => [
    construct('()', 'An empty shape.', Path.empty),
    construct('(Path2D path)', 'A copy.', transformed),
    construct('(string svg)', 'The shape that the `d` of an SVG path describes.', fromSvg),
    ...penMembers<Path>((path) => path),
    method('void AddPath(Path2D path)', 'Adds another shape.', (path: Path, other: Path) =>
      path.add(other, Matrix.IDENTITY),
    ),
    method(
      'void AddPath(Path2D path, Matrix transform)',
      'Adds another shape, moved, turned or stretched.',
      own<Path>('add'),
    ),
    method('Path2D Transform(Matrix transform)', 'A copy that is moved, turned or stretched.', transformed),
    combination('Union', 'union', 'The area that either covers.'),
    combination('Intersect', 'intersect', 'The area that both cover.'),
    combination('Difference', 'difference', 'This shape with the other cut out.'),
    combination('Xor', 'xor', 'The area that only one covers.'),
    method(
      'bool Contains(double x, double y)',
      'Whether the point is inside.',
      (path: Path, x: number, y: number) => Number.isFinite(x + y) && walked(path).contains(x, y),
    ),
    property('Rectangle Bounds', 'The smallest rectangle around it.', (path: Path) => {
      const { left, top, right, bottom } = walked(path).bounds;
      return Rectangle.fromEdges(left, top, right, bottom);
    }),
  ],
});
