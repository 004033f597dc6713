import { method } from '../../types/declare.js';
import { defineInterface } from '../../types/define.js';
import { currentRun, MOST_DELAY_SECONDS } from '../runs/run.js';
import { inRange } from './arguments.js';

export class Effects {}

export const EffectsType = defineInterface('IEffects', {
  doc: 'Plays and shows things on the overlay. Get it with `extern IEffects effects;`.',
  instanceOf: Effects,
  members: () => [
    method(
      'void Delay(double seconds)',
      'Holds back the effects that this run asks for next. The script itself does not wait.',
      (_service: Effects, seconds: number) => currentRun().delay(inRange('seconds', seconds, 0, MOST_DELAY_SECONDS)),
    ),
  ],
});
