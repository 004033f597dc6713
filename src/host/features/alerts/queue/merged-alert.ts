// One alert for many follows. It is the first follower's own, with more names after theirs: "Ann, Bo, Cy +37".
// It adds no words, so it reads in any language, and it shows no name that the script has left out.
import { literalPattern } from '../../../base/literal-pattern.js';
import type { AudioStep, TextSegment } from '../effects/overlay-alert.js';
import { isSpeech, type QueuedAlert } from './queued-alert.js';

export const MOST_NAMED = 3;

interface Place {
  readonly index: number;
  readonly end: number;
}

/** Where a name ends, among some texts. A text that is the name and no more is the surest. */
function placeOf(name: string | undefined, texts: readonly string[]): Place | undefined {
  if (!name) return undefined;
  const whole = texts.indexOf(name);
  if (whole >= 0) return { index: whole, end: name.length };
  const word = new RegExp(`(?<!\\w)${literalPattern(name)}(?!\\w)`, 'i');
  const index = texts.findIndex((text) => word.test(text));
  return index < 0 ? undefined : { index, end: texts[index].search(word) + name.length };
}

const textsOf = (segments: readonly TextSegment[]): string[] => segments.map(({ text }) => text);
const speechOf = (audio: readonly AudioStep[]): string[] => audio.map((step) => (isSpeech(step) ? step.tts : ''));

function mergedText(parts: readonly QueuedAlert[], side: 'text' | 'marquee'): readonly TextSegment[] {
  const [first, ...others] = parts.slice(0, MOST_NAMED);
  const segments = first.alert[side];
  const place = placeOf(first.origin?.userName, textsOf(segments));
  if (!place) {
    const last = side === 'text' ? segments.at(-1) : undefined;
    return last ? [...segments, { text: ` +${parts.length - 1}`, color: last.color }] : segments;
  }
  const names = others.flatMap(({ alert, origin }) => {
    const own = placeOf(origin?.userName, textsOf(alert[side]));
    return own ? { text: `, ${origin?.userName}`, color: alert[side][own.index].color } : [];
  });
  const unnamed = parts.length - 1 - names.length;
  const { text, color } = segments[place.index];
  const after = (unnamed > 0 ? ` +${unnamed}` : '') + text.slice(place.end);
  const pieces = [{ text: text.slice(0, place.end), color }, ...names, ...(after ? [{ text: after, color }] : [])];
  return segments.flatMap((segment, index) => (index === place.index ? pieces : segment));
}

/** Without the count, so that speech need not be made again for each new follower. */
function mergedAudio([first, ...others]: readonly QueuedAlert[]): readonly AudioStep[] {
  const { audio } = first.alert;
  const place = placeOf(first.origin?.userName, speechOf(audio));
  const spoken = others.filter(({ alert, origin }) => placeOf(origin?.userName, speechOf(alert.audio)));
  const names = spoken.map(({ origin }) => `, ${origin?.userName}`).join('');
  return audio.map((step, index) => {
    if (index !== place?.index || !isSpeech(step)) return step;
    return { ...step, tts: step.tts.slice(0, place.end) + names + step.tts.slice(place.end) };
  });
}

/** Its id changes only with those whom it names. */
export function mergedAlert(parts: readonly QueuedAlert[]): QueuedAlert {
  if (parts.length === 1) return parts[0];
  const named = parts.slice(0, MOST_NAMED);
  const [first, ...others] = named;
  const [text, marquee] = [mergedText(parts, 'text'), mergedText(parts, 'marquee')];
  return {
    ...first,
    id: named.map(({ id }) => id).join('_'),
    alert: { ...first.alert, text, marquee, audio: mergedAudio(named) },
    others: others.flatMap(({ origin }) => origin ?? []),
    parts,
    onEnd: () => parts.forEach(({ onEnd }) => onEnd?.()),
  };
}
