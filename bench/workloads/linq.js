export function run() {
  const scores = Array.from({ length: 5000 }, (_, id) => ({ id, points: (id * 7919) % 10007 }));
  let total = 0;
  for (let turn = 1; turn <= 100; turn++) {
    total += scores
      .filter((score) => score.points % 3 === 0)
      .map((score) => score.points % turn)
      .reduce((sum, part) => sum + part, 0);
  }
  let best = 0;
  for (let turn = 0; turn < 5; turn++) best += scores.slice().sort((a, b) => b.points - a.points)[turn].id;
  return `${total} ${best}`;
}
