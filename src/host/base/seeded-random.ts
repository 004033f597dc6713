const GOLDEN_RATIO = 0x9e3779b9;

/** Spreads each bit of a 32-bit number over all the others. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** Like `Math.random`, but the same seed gives the same numbers. */
export function seededRandom(seed: number): () => number {
  let state = scramble(seed) ^ Math.floor(seed / 2 ** 32);
  return () => {
    state = (state + GOLDEN_RATIO) | 0;
    return scramble(state) / 2 ** 32;
  };
}
