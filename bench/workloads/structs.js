class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  plus(other) {
    return new Point((this.x + other.x) % 1009, (this.y + other.y) % 1013);
  }

  move(by) {
    this.x += by;
  }
}

export function run() {
  const points = [];
  for (let i = 0; i < 100; i++) points.push(new Point(i, 2 * i));
  let sum = new Point(0, 0);
  for (let round = 0; round < 1500; round++)
    for (let i = 0; i < 100; i++) {
      const copy = new Point(points[i].x, points[i].y);
      copy.move(round);
      sum = sum.plus(copy);
      points[i].y++;
    }
  return `${sum.x} ${sum.y} ${points[99].x} ${points[99].y}`;
}
