export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

export class Rectangle {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {}

  static fromEdges(left: number, top: number, right: number, bottom: number): Rectangle {
    return new Rectangle(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
  }

  static around({ x, y }: Point, width: number, height: number): Rectangle {
    return new Rectangle(x - width / 2, y - height / 2, width, height);
  }

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  get center(): Point {
    return new Point(this.x + this.width / 2, this.y + this.height / 2);
  }

  get shorterSide(): number {
    return Math.min(this.width, this.height);
  }

  get isEmpty(): boolean {
    return !(this.width > 0 && this.height > 0);
  }

  inset(horizontal: number, vertical = horizontal): Rectangle {
    const width = Math.max(this.width - 2 * horizontal, 0);
    return Rectangle.around(this.center, width, Math.max(this.height - 2 * vertical, 0));
  }

  intersect({ x, y, right, bottom }: Rectangle): Rectangle {
    const { min, max } = Math;
    return Rectangle.fromEdges(max(this.x, x), max(this.y, y), min(this.right, right), min(this.bottom, bottom));
  }

  union({ x, y, right, bottom }: Rectangle): Rectangle {
    const { min, max } = Math;
    return Rectangle.fromEdges(min(this.x, x), min(this.y, y), max(this.right, right), max(this.bottom, bottom));
  }
}

/** Takes (x, y) to (ax + cy + e, bx + dy + f). */
export class Matrix {
  static readonly IDENTITY = new Matrix(1, 0, 0, 1, 0, 0);

  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly e: number,
    readonly f: number,
  ) {}

  static translation(x: number, y: number): Matrix {
    return new Matrix(1, 0, 0, 1, x, y);
  }

  static scaling(x: number, y: number): Matrix {
    return new Matrix(x, 0, 0, y, 0, 0);
  }

  static rotation(radians: number): Matrix {
    const [sin, cos] = [Math.sin(radians), Math.cos(radians)];
    return new Matrix(cos, sin, -sin, cos, 0, 0);
  }

  static skewing(radiansX: number, radiansY: number): Matrix {
    return new Matrix(1, Math.tan(radiansY), Math.tan(radiansX), 1, 0, 0);
  }

  get terms(): [number, number, number, number, number, number] {
    return [this.a, this.b, this.c, this.d, this.e, this.f];
  }

  /** About the most that it lengthens a line. */
  get stretch(): number {
    return Math.sqrt(Math.max(this.a ** 2 + this.b ** 2, this.c ** 2 + this.d ** 2));
  }

  multiply({ a, b, c, d, e, f }: Matrix): Matrix {
    const { x, y } = this.apply(new Point(e, f));
    return new Matrix(
      this.a * a + this.c * b,
      this.b * a + this.d * b,
      this.a * c + this.c * d,
      this.b * c + this.d * d,
      x,
      y,
    );
  }

  /** The same change, with `origin` as the point that stays put. */
  about({ x, y }: Point): Matrix {
    return Matrix.translation(x, y).multiply(this).multiply(Matrix.translation(-x, -y));
  }

  inverse(): Matrix {
    const { a, b, c, d, e, f } = this;
    const scale = 1 / (a * d - b * c);
    return new Matrix(d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale);
  }

  apply({ x, y }: Point): Point {
    return new Point(this.a * x + this.c * y + this.e, this.b * x + this.d * y + this.f);
  }
}
