import type { Location } from '../../diagnostics/source-file.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { located } from './unwinding.js';

function checkLimits(location: Location | undefined): void {
  try {
    if (meter.callsLeft === 0) throw meter.callsTooDeep();
    meter.refuel();
  } catch (thrown) {
    throw location ? located(thrown, location) : thrown;
  }
}

export function beginCall(location: Location | undefined): void {
  if (meter.callsLeft === 0 || --meter.fuel < 0) checkLimits(location);
  meter.callsLeft--;
}

export function endCall(result: Value): Value {
  meter.callsLeft++;
  return result;
}
