const adder = (by) => (n) => n + by;

const then = (first, second) => (n) => second(first(n));

export function run() {
  let calls = 0;
  const wrap = (n) => {
    calls++;
    return n % 1000;
  };
  let value = 0;
  for (let i = 0; i < 50000; i++) {
    const step = then(adder(i), wrap);
    for (let turn = 0; turn < 8; turn++) value = step(value);
  }
  return `${value} ${calls}`;
}
