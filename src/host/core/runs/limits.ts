import { DEFAULT_LIMITS } from '../../../runtime/environment.js';
import {
  defineSettings,
  type Setting,
  type SettingValues,
  type ValuesOf,
  wholeNumber,
} from '../../base/settings/setting.js';

const seconds: Setting<number> = {
  label: 'Seconds for a run',
  doc: 'Time for one run.',
  kind: 'number',
  wanted: 'a number of seconds above 0',
  usual: DEFAULT_LIMITS.seconds,
  read: (value) => (typeof value === 'number' && value > 0 ? value : undefined),
};

export const RUN_LIMITS = defineSettings('limits', 'Limits', {
  seconds,
  callDepth: { label: 'Depth of calls', doc: 'How deep calls may nest.', ...wholeNumber(DEFAULT_LIMITS.callDepth) },
  megabytes: { label: 'Megabytes for a run', doc: 'Memory for one run.', ...wholeNumber(DEFAULT_LIMITS.megabytes) },
  stringLength: {
    label: 'Length of a text',
    doc: 'Characters in one string.',
    ...wholeNumber(DEFAULT_LIMITS.stringLength, 1, 500_000_000),
  },
  containerItems: {
    label: 'Items in a list',
    doc: 'Items in one array or container.',
    ...wholeNumber(DEFAULT_LIMITS.containerItems, 1, 100_000_000),
  },
  effects: { label: 'Effects of a run', doc: 'Messages and alerts from one run.', ...wholeNumber(1_000) },
});

/** A feature reads its own through their declaration. */
export type Settings = SettingValues & { readonly limits: ValuesOf<typeof RUN_LIMITS> };
