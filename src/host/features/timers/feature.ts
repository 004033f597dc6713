import type { Feature } from '../../core/feature.js';
import { Timers, TimersType, TimerType } from './timers.js';

export const TIMERS: Feature = { types: [TimerType], services: { timers: TimersType }, state: [Timers] };
