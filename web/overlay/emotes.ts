import type { ColoredText, PlacedEmote } from '../../src/host/features/alerts/overlay/overlay-messages.js';

/** It has its shape before it has loaded, so text can be fitted at once. If it does not load, the word shows. */
function emoteImage({ url, width, height }: PlacedEmote, word: string): HTMLElement {
  const image = Object.assign(new Image(width, height), { src: url, alt: word, className: 'emote' });
  image.onerror = () => image.replaceWith(word);
  return image;
}

/** For `append`, which takes a string as text alone. */
export function wordsAndEmotes({ text, emotes = [] }: ColoredText): (string | HTMLElement)[] {
  const parts: (string | HTMLElement)[] = [];
  let position = 0;
  for (const emote of emotes) {
    parts.push(text.slice(position, emote.start), emoteImage(emote, text.slice(emote.start, emote.end)));
    position = emote.end;
  }
  return [...parts, text.slice(position)];
}
