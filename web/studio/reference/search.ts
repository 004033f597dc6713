import type { Entry } from './library.js';

const MOST_FOUND = 60;

/** `List<T>` is typed as `List`, and `CommandAttribute` as `Command`. */
function namesOf({ kind, name }: Entry): string[] {
  const bare = name.replace(/<.*/, '').toLowerCase();
  return kind === 'type' ? [bare, bare.replace(/attribute$/, '')] : [bare];
}

/** Lower is better. Undefined if a word is missing. */
function rankOf(entry: Entry, words: readonly string[]): number | undefined {
  const names = namesOf(entry);
  const fullName = `${entry.owner ?? ''} ${entry.name}`.toLowerCase();
  const isIn = (text: string): boolean => words.every((word) => text.includes(word));
  const isNamed = isIn(fullName) && words.some((word) => names[0].includes(word));
  if (names.includes(words.join(' ')) || fullName.trim().replaceAll('.', ' ') === words.join(' ')) return 0;
  if (isNamed) return names.includes(words[words.length - 1]) ? 1 : 2;
  return isIn(`${entry.name} ${entry.text}`.toLowerCase()) ? 3 : undefined;
}

/** Whole names first, then parts of names, then descriptions. Within each, the entries keep their order. */
export function search(entries: readonly Entry[], typed: string): Entry[] {
  const words = typed.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
  if (words.length === 0) return [];
  const ranks: Entry[][] = [[], [], [], []];
  for (const entry of entries) {
    // Its type stands for a constructor.
    const rank = entry.name === entry.owner ? undefined : rankOf(entry, words);
    if (rank !== undefined) ranks[rank].push(entry);
  }
  return ranks.flat().slice(0, MOST_FOUND);
}

/** What the editor's hover has described. Many types have a member of one name, but few describe it alike. */
export function entryFor(entries: readonly Entry[], name: string, doc: string): Entry | undefined {
  const described = entries.filter(({ kind, text }) => kind !== 'section' && doc !== '' && text.startsWith(doc));
  return described.find((entry) => namesOf(entry).includes(name.toLowerCase())) ?? described.at(0);
}
