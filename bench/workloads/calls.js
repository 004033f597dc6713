function fib(n) {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}

function gcd(a, b) {
  return b === 0 ? a : gcd(b, a % b);
}

export function run() {
  let total = 0;
  for (let i = 1; i <= 60000; i++) total += gcd(i, 5040);
  return `${fib(29)} ${total}`;
}
