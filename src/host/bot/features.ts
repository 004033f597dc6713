import { usualSettings } from '../base/settings/setting.js';
import { CORE } from '../core/core-feature.js';
import type { Effect } from '../core/effects/effect.js';
import { KnownEvents } from '../core/events/known-events.js';
import type { Feature } from '../core/feature.js';
import type { Settings } from '../core/runs/limits.js';
import { ALERTS } from '../features/alerts/feature.js';
import { CANVAS } from '../features/canvas/feature.js';
import { CHAT_COMMANDS } from '../features/chat/feature.js';
import { EVENTS } from '../features/events/feature.js';
import { FILES } from '../features/files/feature.js';
import { HTTP } from '../features/http/feature.js';
import { LOGGER } from '../features/logger/feature.js';
import { MEDIA } from '../features/media/feature.js';
import { OBS } from '../features/obs/feature.js';
import { PICTURES } from '../features/pictures/feature.js';
import { PROGRAMS } from '../features/programs/feature.js';
import { SPEECH } from '../features/speech/feature.js';
import { STREAMERBOT } from '../features/streamerbot/feature.js';
import { TIMERS } from '../features/timers/feature.js';
import { TOUCH_PORTAL } from '../features/touch-portal/feature.js';
import { TWITCH } from '../features/twitch/feature.js';
import { USERS } from '../features/users/feature.js';

/** Each may import the core, and the features before it. */
export const FEATURES: readonly Feature[] = [
  USERS,
  HTTP,
  MEDIA,
  OBS,
  TWITCH,
  PICTURES,
  CHAT_COMMANDS,
  EVENTS,
  LOGGER,
  TIMERS,
  PROGRAMS,
  FILES,
  SPEECH,
  CANVAS,
  TOUCH_PORTAL,
  ALERTS,
  STREAMERBOT,
];

/** What the features and the core declare of one kind. */
export function declared<Item>(pick: (feature: Feature) => readonly Item[] | undefined): Item[] {
  return [...FEATURES, CORE].flatMap((feature) => pick(feature) ?? []);
}

export const KINDS = declared(({ kinds }) => kinds);
export const KNOWN_EVENTS = new KnownEvents(declared(({ events }) => events));
export const EFFECTS = new Map(declared(({ effects }) => effects).map((effect) => [effect.name, effect]));
export const ANSWER_KINDS = declared(({ answers }) => answers);
export const SETTING_GROUPS = declared(({ settings }) => settings);
export const DEFAULT_SETTINGS = usualSettings(SETTING_GROUPS) as Settings;

/** What an effect does, for people to read. */
export function effectWords(effect: Effect): readonly [label: string, lines: string[]] {
  const declaration = EFFECTS.get(effect.effect);
  const words = declaration?.words(effect) ?? [];
  return [declaration?.label ?? effect.effect, typeof words === 'string' ? [words] : [...words]];
}
