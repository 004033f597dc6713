import { DEFAULT_LIMITS } from '../../../runtime/environment.js';
import {
  defineSettings,
  type Setting,
  type SettingValues,
  type ValuesOf,
  wholeNumber,
} from '../../base/settings/setting.js';

const seconds: Setting<number> = {
  wanted: 'a number of seconds above 0',
  usual: DEFAULT_LIMITS.seconds,
  read: (value) => (typeof value === 'number' && value > 0 ? value : undefined),
};

export const RUN_LIMITS = defineSettings('limits', {
  seconds,
  callDepth: wholeNumber(DEFAULT_LIMITS.callDepth),
  megabytes: wholeNumber(DEFAULT_LIMITS.megabytes),
  stringLength: wholeNumber(DEFAULT_LIMITS.stringLength, 1, 500_000_000),
  containerItems: wholeNumber(DEFAULT_LIMITS.containerItems, 1, 100_000_000),
  effects: wholeNumber(1_000),
});

/** A feature reads its own through their declaration. */
export type Settings = SettingValues & { readonly limits: ValuesOf<typeof RUN_LIMITS> };
