export function run() {
  let longest = 0;
  for (let start = 1; start < 15000; start++) {
    let n = start;
    let steps = 0;
    while (n !== 1) {
      if (n % 2 === 0) n = n >> 1;
      else n = 3 * n + 1;
      steps++;
    }
    if (steps > longest) longest = steps;
  }
  let hash = 0;
  for (let i = 0; i < 1000; i++) {
    for (let j = 0; j < 1000; j++) hash = (hash * 31 + (i ^ j)) & 0xfffff;
  }
  return `${longest} ${hash}`;
}
