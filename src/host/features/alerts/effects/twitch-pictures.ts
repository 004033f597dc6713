// Emotes and avatars on the overlay. The page hears only of those that the bot holds, so it never waits for Twitch.
import { literalPattern } from '../../../base/literal-pattern.js';
import type { BusEvent } from '../../../core/events/event.js';
import { emoteAddress, isEmoteId, pictureAddress, servedUrl } from '../../pictures/addresses.js';
import type { Pictures } from '../../pictures/pictures.js';
import type { Emote } from '../../twitch/events/twitch-events.js';
import type { ColoredText, OverlayAlert, Picture, PlacedEmote } from '../overlay/overlay-messages.js';

/** How long a picture can hold up what shows it. */
export const PICTURE_PATIENCE_MS = 1_500;
const MOST_EMOTES = 50;

// A script may quote a message, and a sentence may end on an emote.
const WORD_START = String.raw`(?<![^\s"'“‘„«(\[])`;
const WORD_END = String.raw`(?=["'”“’»)\].,!?]*(?:\s|$))`;

export type PictureSource = Pick<Pictures, 'fetch' | 'held'>;

/** An event that a person wrote can hold anything here. */
function isEmote(emote: Partial<Emote> | null): emote is Emote {
  return isEmoteId(emote?.id) && typeof emote.name === 'string' && /^\S{1,100}$/.test(emote.name);
}

/** Those that Twitch has marked in the event's message, if these texts may show them. */
export function emotesOf(event: BusEvent | undefined, segments: readonly ColoredText[]): Emote[] {
  const marked = event?.data.emotes;
  if (!Array.isArray(marked)) return [];
  const shown = marked.filter(isEmote).filter(({ name }) => segments.some(({ text }) => text.includes(name)));
  return shown.slice(0, MOST_EMOTES).map(({ id, name }) => ({ id, name }));
}

/** What must be fetched for an image's name and some emotes. */
export function addressesOf(image: string | null, emotes: readonly Emote[] = []): string[] {
  const address = image && pictureAddress(image);
  return [...(address ? [address] : []), ...emotes.map(({ id }) => emoteAddress(id))];
}

/** Null unless the name is the address of a picture that is held. */
export function fetchedPicture(name: string | null, pictures: PictureSource): Picture | null {
  const address = name && pictureAddress(name);
  return address && pictures.held(address) ? { name, url: servedUrl(address), isVideo: false } : null;
}

/** Emotes are found by name, since a script can put a message anywhere, or change it. */
export function withEmotes(segment: ColoredText, emotes: readonly Emote[], pictures: PictureSource): ColoredText {
  if (emotes.length === 0) return segment;
  const ids = new Map(emotes.map(({ id, name }) => [name, id]));
  const names = [...ids.keys()].sort((a, b) => b.length - a.length).map(literalPattern);
  const matches = segment.text.matchAll(new RegExp(`${WORD_START}(?:${names.join('|')})${WORD_END}`, 'g'));
  const placed = [...matches].flatMap(({ 0: name, index: start }): PlacedEmote[] => {
    const address = emoteAddress(ids.get(name) as string);
    const file = pictures.held(address);
    if (!file) return [];
    return [{ start, end: start + name.length, url: servedUrl(address), width: file.width, height: file.height }];
  });
  return placed.length > 0 ? { ...segment, emotes: placed } : segment;
}

export function withPictures(
  shown: OverlayAlert,
  image: string | null,
  emotes: readonly Emote[],
  pictures: PictureSource,
): OverlayAlert {
  return {
    ...shown,
    image: shown.image ?? fetchedPicture(image, pictures),
    text: shown.text.map((segment) => withEmotes(segment, emotes, pictures)),
    marquee: shown.marquee.map((segment) => withEmotes(segment, emotes, pictures)),
  };
}
