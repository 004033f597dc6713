// What is left of a text when it is fit to be read aloud. Whatever goes leaves a space, so that no words are joined.
import { CHEERMOTES } from '../../core/events/cheermotes.js';

const LONGEST_SPEECH = 1_000;

const CHEERMOTE = new RegExp(`(?<!\\S)(?:${CHEERMOTES.join('|')})[1-9]\\d*(?![\\p{L}\\p{N}])`, 'giu');

/** Without a path, only endings that are seldom words count: "nice.it works" is a missing space. */
const DOMAIN_ENDINGS = 'com|net|org|tv|gg|io|co|ly|xyz|ru|de|uk|info|biz|app|dev|shop|store|online|site';
const LINK_SIGNS = [
  /[a-z]:\/\//i,
  /\bwww\.\w/i,
  /[\p{L}\p{N}]\.[a-z]{2,}\//iu,
  new RegExp(`[\\p{L}\\p{N}]\\.(?:${DOMAIN_ENDINGS})(?![\\p{L}\\p{N}])`, 'iu'),
];

/** Engines take commands in `[[…]]`, in `<…>` and after control characters. */
const MARKUP = /[[\]<>\p{Cc}\p{Surrogate}]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const WORD_WITH_STARS = /[\p{L}\p{N}\p{M}*]+/gu;

/** Without case and Latin accents. */
const folded = (word: string): string =>
  word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');

/** The words of a blocked phrase, each as a pattern. */
function patternsOf(phrase: string): RegExp[] {
  const words = folded(phrase).match(WORD_WITH_STARS) ?? [];
  return words.map((word) => new RegExp(`^${word.replace(/\*+/g, '.*')}$`, 'u'));
}

function withoutPhrases(text: string, phrases: readonly RegExp[][]): string {
  const words = (text.match(WORD) ?? []).map(folded);
  const isBlocked = words.map(() => false);
  for (const phrase of phrases) {
    for (let start = 0; start + phrase.length <= words.length; start++) {
      const matches = phrase.every((pattern, offset) => pattern.test(words[start + offset]));
      if (matches) isBlocked.fill(true, start, start + phrase.length);
    }
  }
  let index = 0;
  return text.replace(WORD, (word) => (isBlocked[index++] ? ' ' : word));
}

function filterOnce(text: string, phrases: readonly RegExp[][]): string {
  const plain = text.normalize('NFKC').replace(INVISIBLE, '').slice(0, LONGEST_SPEECH).replace(MARKUP, ' ');
  const parts = plain.replace(CHEERMOTE, ' ').split(/\s+/);
  const unlinked = parts.filter((part) => !LINK_SIGNS.some((sign) => sign.test(part))).join(' ');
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
