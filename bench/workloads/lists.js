export function run() {
  const isComposite = new Array(500000).fill(false);
  const primes = [];
  for (let n = 2; n < isComposite.length; n++) {
    if (isComposite[n]) continue;
    primes.push(n);
    for (let multiple = n + n; multiple < isComposite.length; multiple += n) isComposite[multiple] = true;
  }
  const sorted = [];
  for (let i = 0; i < 1500; i++) {
    const value = (primes[i] * 7919) % 1000;
    sorted.push(value);
    let place = i;
    while (place > 0 && sorted[place - 1] > value) {
      sorted[place] = sorted[place - 1];
      place--;
    }
    sorted[place] = value;
  }
  let sum = 0;
  for (let turn = 0; turn < 10; turn++) {
    for (const prime of primes) sum += prime % 10;
  }
  return `${primes.length} ${sorted[750]} ${sum}`;
}
