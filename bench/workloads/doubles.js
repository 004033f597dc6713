export function run() {
  let inside = 0;
  for (let row = 0; row < 200; row++) {
    for (let column = 0; column < 200; column++) {
      const cx = column / 80 - 2;
      const cy = row / 100 - 1;
      let x = 0;
      let y = 0;
      let turns = 0;
      while (turns < 60 && x * x + y * y < 4) {
        const next = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = next;
        turns++;
      }
      if (turns === 60) inside++;
    }
  }
  let length = 0;
  for (let i = 1; i <= 400000; i++) length += Math.sqrt(1 + 1 / i);
  return `${inside} ${Math.floor(length)}`;
}
