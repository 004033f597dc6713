import { Culture, INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { ScriptException } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { SlowToMake } from '../../runtime/slow-to-make.js';
import { dateFormatFor } from './intl-dates.js';
import { numberFormatFor } from './intl-numbers.js';

const WELL_FORMED = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    meter.refuel();
    return (made ??= make());
  };
}

function isKnown({ baseName, region }: Intl.Locale): boolean {
  if (Intl.DateTimeFormat.supportedLocalesOf(baseName).length === 0) return false;
  return !region || new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(region) !== undefined;
}

function notFound(name: string): never {
  const message = `Culture is not supported. (Parameter 'name')\n${name} is an invalid culture identifier.`;
  const exception = new ScriptException('CultureNotFoundException', message);
  exception.parameterName = 'name';
  exception.hint = 'Name a language and a country, like "en-US", "de-DE" or "pt-BR".';
  throw exception;
}

function makeCulture(name: string): Culture {
  const locale = new Intl.Locale(name.replaceAll('_', '-'));
  if (!isKnown(locale)) notFound(name);
  const numbers = once(() => numberFormatFor(locale));
  const dates = once(() => dateFormatFor(locale));
  return new Culture({ name: locale.baseName, numbers, dates }, true);
}

const cultures = new SlowToMake<Culture>();

/** It is read-only, since all scripts share it. */
export function findCulture(name: string): Culture {
  if (name === '') return INVARIANT_CULTURE;
  if (!WELL_FORMED.test(name)) notFound(name);
  return cultures.get(name.toLowerCase(), () => makeCulture(name));
}

export function isNeutral({ name }: Culture): boolean {
  return name !== '' && !/-(?:[A-Z]{2}|\d+)$/.test(name);
}

/** The culture of the country where a language is most spoken. */
export function specificCulture(culture: Culture): Culture {
  if (!isNeutral(culture)) return culture;
  meter.refuel();
  const { language, region } = new Intl.Locale(culture.name).maximize();
  return findCulture(`${language === 'no' ? 'nb' : language}-${region}`);
}

export function parentOf({ name }: Culture): Culture {
  return findCulture(name.split('-').slice(0, -1).join('-'));
}

const names = new SlowToMake<string>();

/** Like `German (Germany)`, in the language of `reader`. */
export function describeCulture({ name }: Culture, reader: string): string {
  if (name === '') return 'Invariant Language (Invariant Country)';
  return names.get(`${name} ${reader}`, () => {
    return new Intl.DisplayNames(reader, { type: 'language', languageDisplay: 'standard' }).of(name) ?? name;
  });
}
