// What an `IFormatProvider` says. Null, or one that has no say in the matter, stands for the run's own culture.
import { Culture } from './cultures/culture.js';
import { DateFormat } from './cultures/date-format.js';
import { NumberFormat } from './cultures/number-format.js';
import { meter } from './meter.js';
import type { Value } from './value.js';

export function cultureOf(provider?: Value): Culture {
  return provider instanceof Culture ? provider : meter.culture;
}

export function numbersOf(provider?: Value): NumberFormat {
  return provider instanceof NumberFormat ? provider : cultureOf(provider).numbers;
}

export function datesOf(provider?: Value): DateFormat {
  return provider instanceof DateFormat ? provider : cultureOf(provider).dates;
}
