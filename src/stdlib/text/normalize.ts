import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { StringType } from '../../types/core-types.js';
import { method } from '../../types/declare.js';
import { defineEnum } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { TextBuilder } from './text-builder.js';

const FORMS: Readonly<Record<number, string>> = { 1: 'NFC', 2: 'NFD', 5: 'NFKC', 6: 'NFKD' };
/** Ordering a run of accents takes time by the square of its length, so one longer than any language has is cut. */
const LONGEST_RUN = 256;
const ACCENTS = new RegExp(`[\\p{M}\\p{Grapheme_Extend}]{1,${LONGEST_RUN}}`, 'gu');
/** One character can become 18, of two bytes each. */
const MOST_BYTES_PER_CHARACTER = 36;

const NormalizationFormType = defineEnum(
  'NormalizationForm',
  { FormC: 1, FormD: 2, FormKC: 5, FormKD: 6 },
  {
    doc: 'C joins letters with their accents and D parts them. K also turns fancy letters into plain ones.',
    namespace: 'System.Text',
  },
);

function normalize(text: string, formNumber: number): string {
  const form =
    FORMS[formNumber] ??
    failArgument('ArgumentException', 'normalizationForm', 'Invalid or unsupported normalization form.');
  if (/\p{Surrogate}/u.test(text))
    failArgument('ArgumentException', 'strInput', 'String contains invalid Unicode code points.');
  meter.allocate(text.length * MOST_BYTES_PER_CHARACTER);
  const result = new TextBuilder();
  let start = 0;
  for (const { 0: run, index } of text.matchAll(ACCENTS)) {
    meter.tick(run.length);
    if (run.length < LONGEST_RUN) continue;
    result.append(text.slice(start, index + run.length).normalize(form));
    start = index + run.length;
  }
  result.append(text.slice(start).normalize(form));
  return result.toString();
}

export function registerNormalize(registry: Registry): void {
  registry
    .add(NormalizationFormType)
    .extend(StringType, () => [
      method(
        'string Normalize(NormalizationForm normalizationForm = NormalizationForm.FormC)',
        'The same text in one of the standard forms of Unicode, so that what looks alike compares alike.',
        normalize,
      ),
      method(
        'bool IsNormalized(NormalizationForm normalizationForm = NormalizationForm.FormC)',
        'Whether `Normalize` would leave it as it is.',
        (text: string, form: number) => normalize(text, form) === text,
      ),
    ]);
}
