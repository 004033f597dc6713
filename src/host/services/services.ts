import { Effects, EffectsType } from './effects.js';

/** Their values hold nothing, since each call goes to the run that makes it. */
export const EFFECT_SERVICES = [{ name: 'effects', type: EffectsType, value: new Effects() }];
