import type { StatusState } from '../../../src/host/base/status-board.js';
import type { Tone } from './controls.js';

export const STATES: Readonly<Record<StatusState, readonly [Tone, string]>> = {
  ok: ['good', 'Working'],
  starting: ['off', 'Waiting'],
  off: ['off', 'Off'],
  limited: ['warning', 'In part'],
  down: ['error', 'Not working'],
};
