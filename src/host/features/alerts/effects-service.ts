import { meter } from '../../../runtime/meter.js';
import { method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { cutText } from '../../base/whole-characters.js';
import { inRange, noLongerThan, notBlank } from '../../core/members/arguments.js';
import { currentRun, MOST_DELAY_SECONDS } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import type { MediaKind } from '../media/media-kinds.js';
import { SpokenText } from '../speech/spoken-text.js';
import { CAPTION, IMAGE, SOUND, SPEAKING } from './effects/alert-effects.js';
import { colorOf, mediaName } from './show-alert.js';

const MOST_SHOWN_SECONDS = 600;
const LONGEST_NAME = 260;
const LONGEST_TEXT = 2_000;

export class Effects extends BotState {}

function checkedName(kind: MediaKind, name: string): string {
  mediaName(kind, notBlank('name', name, LONGEST_NAME), currentRun(), 'The script goes on without it.');
  return name;
}

function playSound(_service: Effects, name: string, volume: number): void {
  const level = inRange('volume', volume, 0, 1);
  currentRun().add(SOUND.of({ name: checkedName('sounds', name), volume: level }));
}

function showImage(_service: Effects, name: string, seconds: number): void {
  const duration = inRange('seconds', seconds, 0, MOST_SHOWN_SECONDS);
  currentRun().add(IMAGE.of({ name: checkedName('images', name), duration }));
}

/** Viewers often write the text, so too much of it is cut and fails no run. */
function shortened(text: string | null): string {
  const kept = cutText(text ?? '', LONGEST_TEXT);
  meter.allocateString(kept.length);
  return kept.trim();
}

function showText(_service: Effects, written: string | null, seconds: number, color: string | null): void {
  const run = currentRun();
  const [text, duration] = [shortened(written), inRange('seconds', seconds, 0, MOST_SHOWN_SECONDS)];
  if (text !== '') run.add(CAPTION.of({ text, duration, color: colorOf(color, run) }));
}

function speak(_service: Effects, written: string | null, voice: string | null): void {
  const run = currentRun();
  const text = run.surroundings.stateOf(SpokenText).of(shortened(written));
  if (text !== '') run.add(SPEAKING.of({ text, voice: noLongerThan('voice', voice ?? '', LONGEST_NAME) }));
}

export const EffectsType = defineInterface('IEffects', {
  doc: 'Plays and shows things on the overlay. Get it with `extern IEffects effects;`.',
  instanceOf: Effects,
  members: () => [
    method(
      'void Delay(double seconds)',
      'Holds back the effects that this run asks for next. The script itself does not wait.',
      (_service: Effects, seconds: number) => currentRun().delay(inRange('seconds', seconds, 0, MOST_DELAY_SECONDS)),
    ),
    method(
      'void PlaySound(string name, double volume = 1)',
      'Plays a file from the sounds folder at once, at a volume from 0 to 1.',
      playSound,
    ),
    method(
      'void ShowImage(string name, double seconds = 5)',
      'Shows a file from the images folder, or an avatar or an emote by its address.',
      showImage,
    ),
    method(
      'void ShowText(string? text, double seconds = 5, string? color = "#FFFFFF")',
      'Shows a line of text on the overlay.',
      showText,
    ),
    method(
      'void Speak(string? text, string? voice = null)',
      'Has text read aloud, in its turn among the alerts.',
      speak,
    ),
  ],
});
