import type { Feature } from '../../core/feature.js';
import { DOTNET_TIMER_TYPES } from './dotnet-timer.js';
import { Timers, TimersType, TimerType } from './timers.js';

export const TIMERS: Feature = {
  types: [TimerType, ...DOTNET_TIMER_TYPES],
  services: { timers: TimersType },
  state: [Timers],
};
