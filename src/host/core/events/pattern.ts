type Matcher = (type: string) => boolean;

/** Walks `items` once for each part of the pattern, so no pattern can make it slow. */
function matchesSequence<Part, Item>(
  parts: readonly Part[],
  items: readonly Item[],
  anyNumber: Part,
  matchesOne: (part: Part, item: Item) => boolean,
): boolean {
  // reached[n] tells whether the parts so far match exactly the first n items.
  let reached = [true, ...items.map(() => false)];
  for (const part of parts) {
    const next = [part === anyNumber && reached[0]];
    for (const [index, item] of items.entries()) {
      next.push(part === anyNumber ? next[index] || reached[index + 1] : reached[index] && matchesOne(part, item));
    }
    reached = next;
  }
  return reached[items.length];
}

function matchesSegment(pattern: string, segment: string): boolean {
  return matchesSequence([...pattern], [...segment], '*', (wanted, found) => wanted === '?' || wanted === found);
}

/** `*` is one segment of an event's type, `**` any number of them, and `?` one character. */
export function compilePattern(pattern: string): Matcher {
  if (!/[*?]/.test(pattern)) return (type) => type === pattern;
  const parts = pattern.split('.');
  return (type) => matchesSequence(parts, type.split('.'), '**', matchesSegment);
}
