export function run() {
  const names = [];
  for (let i = 0; i < 2000; i++) names.push('viewer' + i);
  const points = new Map();
  const counts = new Map();
  for (let i = 0; i < 400000; i++) {
    const name = names[(i * 7) % 2000];
    const had = points.get(name);
    points.set(name, had === undefined ? 1 : had + (i % 5));
    const key = (i * 31) % 10007;
    if (counts.has(key)) counts.set(key, counts.get(key) + 1);
    else counts.set(key, 1);
  }
  let total = 0;
  for (const value of points.values()) total += value;
  return `${total} ${counts.size} ${counts.get(31)}`;
}
