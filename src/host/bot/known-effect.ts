import type { CORE_EFFECTS } from '../core/effects/core-effects.js';
import type { EffectOf } from '../core/effects/effect.js';
import type { OVERLAY_EFFECTS } from '../features/alerts/effects/alert-effects.js';
import type { ICON_UPDATE } from '../features/canvas/icons/effects.js';
import type { FILE_CHANGE } from '../features/files/effects.js';
import type { HTTP_REQUEST } from '../features/http/effects.js';
import type { OBS_REQUEST } from '../features/obs/effects.js';
import type { PROGRAM_START } from '../features/programs/effects.js';
import type { BROADCAST } from '../features/streamerbot/pages/effects.js';
import type { TWITCH_EFFECTS } from '../features/twitch/effects.js';
import type { OPERATION_EFFECTS } from '../features/twitch/operations/operations.js';

type Lists = typeof CORE_EFFECTS | typeof TWITCH_EFFECTS | typeof OPERATION_EFFECTS | typeof OVERLAY_EFFECTS;
type Others = typeof OBS_REQUEST | typeof ICON_UPDATE | typeof HTTP_REQUEST | typeof PROGRAM_START | typeof FILE_CHANGE;

/** Every effect that a bot has. */
export type KnownEffect = EffectOf<Lists[number] | Others | typeof BROADCAST>;
