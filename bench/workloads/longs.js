export function run() {
  let seed = 42;
  let sum = 0;
  for (let i = 0; i < 1500000; i++) {
    seed = (seed * 48271) % 2147483647;
    sum += (seed % 1000) + i;
  }
  return `${sum}`;
}
