function* numbers(count) {
  for (let i = 0; i < count; i++) yield i;
}

function* multiples(source, of) {
  for (const number of source) if (number % of === 0) yield number;
}

export function run() {
  let total = 0;
  for (let round = 0; round < 2000; round++)
    for (const number of multiples(numbers(100), (round % 5) + 1)) total = (total + number) % 1000003;
  return `${total}`;
}
