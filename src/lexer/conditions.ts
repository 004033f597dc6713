// The condition of an `#if` or an `#elif`.

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly string[])[] = [['||'], ['&&'], ['==', '!=']];
const MOST_PARTS = 200;

export const isSymbol = (word: string): boolean =>
  /^[\p{L}_][\p{L}\p{N}_]*$/u.test(word) && word !== 'true' && word !== 'false';

function apply(operator: string, left: boolean, right: boolean): boolean {
  if (operator === '||') return left || right;
  if (operator === '&&') return left && right;
  return (left === right) === (operator === '==');
}

/** Undefined if the text is no condition. */
export function evaluateCondition(text: string, defined: ReadonlySet<string>): boolean | undefined {
  const parts: string[] = text.match(/[\p{L}\p{N}_]+|&&|\|\||[=!]=|\S/gu) ?? [];
  let isSound = parts.length <= MOST_PARTS;

  function operand(): boolean {
    const part = parts.shift() ?? '';
    if (part === '!') return !operand();
    if (part === 'true' || part === 'false') return part === 'true';
    if (part !== '(') {
      isSound &&= isSymbol(part);
      return defined.has(part);
    }
    const inner = chain(0);
    isSound &&= parts.shift() === ')';
    return inner;
  }

  function chain(level: number): boolean {
    if (level === LEVELS.length) return operand();
    let value = chain(level + 1);
    while (LEVELS[level].includes(parts[0])) value = apply(parts.shift() as string, value, chain(level + 1));
    return value;
  }

  const value = isSound && chain(0);
  return isSound && parts.length === 0 ? value : undefined;
}
