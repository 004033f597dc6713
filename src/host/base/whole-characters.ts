let graphemes: Intl.Segmenter | undefined;

/** The length of the longest start of `text` that fits and does not end inside an emoji or an accented letter. */
export function wholeCharactersIn(text: string, longest: number): number {
  if (text.length <= longest) return text.length;
  graphemes ??= new Intl.Segmenter();
  const straddler = graphemes.segment(text.slice(0, longest + 2)).containing(longest);
  if (straddler && straddler.index > 0) return straddler.index;
  // One character with hundreds of marks on it has to be cut somewhere.
  const splitsPair = (text.codePointAt(longest - 1) ?? 0) > 0xffff;
  return longest - Number(splitsPair);
}

export const cutText = (text: string, longest: number): string => text.slice(0, wholeCharactersIn(text, longest));
