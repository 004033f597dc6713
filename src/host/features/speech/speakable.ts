// What is left of a text when it is fit to be read aloud. Whatever goes leaves a space, so that no words are joined.
import { CHEERMOTES } from '../../core/events/cheermotes.js';

const LONGEST_SPEECH = 1_000;

/** Without a path, only endings that are seldom words count: "nice.it works" is a missing space. */
const DOMAIN_ENDINGS = 'com|net|org|tv|gg|io|co|ly|xyz|ru|de|uk|info|biz|app|dev|shop|store|online|site';

// The patterns are inside functions, since Unicode's classes are too slow to build at every start.
function withoutCheermotes(text: string): string {
  return text.replace(new RegExp(`(?<!\\S)(?:${CHEERMOTES.join('|')})[1-9]\\d*(?![\\p{L}\\p{N}])`, 'giu'), ' ');
}

function withoutLinks(text: string): string {
  const signs = [
    /[a-z]:\/\//i,
    /\bwww\.\w/i,
    /[\p{L}\p{N}]\.[a-z]{2,}\//iu,
    new RegExp(`[\\p{L}\\p{N}]\\.(?:${DOMAIN_ENDINGS})(?![\\p{L}\\p{N}])`, 'iu'),
  ];
  const parts = text.split(/\s+/);
  return parts.filter((part) => !signs.some((sign) => sign.test(part))).join(' ');
}

/** Engines take commands in `[[…]]`, in `<…>` and after control characters. */
const withoutMarkup = (text: string): string => text.replace(/[[\]<>\p{Cc}\p{Surrogate}]/gu, ' ');
const withoutInvisibles = (text: string): string => text.replace(/\p{Default_Ignorable_Code_Point}/gu, '');

/** Without case and Latin accents. */
const folded = (word: string): string =>
  word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');

/** The words of a blocked phrase, each as a pattern. */
function patternsOf(phrase: string): RegExp[] {
  const words = folded(phrase).match(/[\p{L}\p{N}\p{M}*]+/gu) ?? [];
  return words.map((word) => new RegExp(`^${word.replace(/\*+/g, '.*')}$`, 'u'));
}

function withoutPhrases(text: string, phrases: readonly RegExp[][]): string {
  const anyWord = /[\p{L}\p{N}\p{M}]+/gu;
  const words = (text.match(anyWord) ?? []).map(folded);
  const isBlocked = words.map(() => false);
  for (const phrase of phrases) {
    for (let start = 0; start + phrase.length <= words.length; start++) {
      const matches = phrase.every((pattern, offset) => pattern.test(words[start + offset]));
      if (matches) isBlocked.fill(true, start, start + phrase.length);
    }
  }
  let index = 0;
  return text.replace(anyWord, (word) => (isBlocked[index++] ? ' ' : word));
}

function filterOnce(text: string, phrases: readonly RegExp[][]): string {
  const plain = withoutMarkup(withoutInvisibles(text.normalize('NFKC')).slice(0, LONGEST_SPEECH));
  const unlinked = withoutLinks(withoutCheermotes(plain));
  const said = withoutPhrases(unlinked, phrases).replace(/ +/g, ' ').trim();
  return /[^\p{P} ]/u.test(said) ? said : '';
}

/**
 * Gives the filter. Its result is one line, and empty if nothing is left to say. It filters until nothing changes,
 * since what goes can bring the words of a blocked phrase together.
 */
export function speakable(blockedWords: readonly string[]): (text: string) => string {
  const phrases = blockedWords.map(patternsOf);
  return function filter(text): string {
    const said = filterOnce(text, phrases);
    return said === text ? said : filter(said);
  };
}
