// Quotes go where the starter script for !quote keeps them: a list, in which a blank stands for one that was removed.
import { counted } from '../../../base/counted.js';
import { statsOf } from '../../../base/files/file-system.js';
import { DataTable } from '../../../core/store/data-table.js';
import type { Destination } from '../destination.js';
import { placeScript } from '../place-script.js';
import { starterText } from '../starters.js';
import type { Row } from './read-database.js';

const QUOTE_SCRIPT = 'commands/quote.tas';
const DATUM = 'quotes';
const SPARE_DATUM = 'imported quotes';
const MOST_BLANKS = 10_000;

function textOf({ text, speaker, time }: Row<'Quotes'>): string {
  const source = [speaker, /^\d{4}-\d\d-\d\d/.exec(time)?.[0]].filter(Boolean).join(', ');
  return source === '' ? text : `"${text}" - ${source}`;
}

/** Undefined if their numbers cannot be places in a list. */
function atTheirNumbers(rows: readonly Row<'Quotes'>[]): string[] | undefined {
  const byNumber = new Map(rows.map((row) => [Number(row.number), textOf(row)]));
  const numbers = [...byNumber.keys()];
  const isFit = (number: number): boolean =>
    Number.isInteger(number) && number > 0 && number <= rows.length + MOST_BLANKS;
  if (byNumber.size < rows.length || !numbers.every(isFit)) return undefined;
  const length = numbers.reduce((a, b) => Math.max(a, b));
  return Array.from({ length }, (_, index) => byNumber.get(index + 1) ?? '');
}

export function importQuotes(all: readonly Row<'Quotes'>[], to: Destination): void {
  const rows = all.filter(({ text }) => text !== '');
  if (rows.length === 0) return;
  const { globalData, transactions } = to.store;
  const subject = counted(rows.length, 'quote');
  const numbered = atTheirNumbers(rows);
  const json = JSON.stringify(numbered ?? rows.map(textOf));
  const marks = new DataTable(transactions, 'import');
  const key = [DATUM, SPARE_DATUM].find((one) => !globalData.has(one));
  if (marks.has('quotes') || !key) return to.report('kept', subject, 'Quotes have been imported already.');
  globalData.set(key, json);
  marks.set('quotes', String(rows.length));
  transactions.commitRun();
  const elsewhere = `The global datum "${DATUM}" has a value already, so they are in "${SPARE_DATUM}".`;
  to.report('imported', subject, !numbered && 'They have new numbers.', key !== DATUM && elsewhere);

  const text = starterText(QUOTE_SCRIPT);
  if (key !== DATUM || !text) return;
  if (!statsOf(to.pathOf(QUOTE_SCRIPT.split('/')))) {
    placeScript(to, {
      name: QUOTE_SCRIPT,
      text,
      isEnabled: true,
      remarks: ['It is the starter script that tells them.'],
    });
  }
}
