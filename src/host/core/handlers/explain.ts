import { closestName } from '../../../diagnostics/suggest.js';
import { BUTTON_PRESS } from '../events/event.js';
import { type Entry, summaryOf, unknownCommandIn, type Verdict } from './journal.js';

/** What became of one event. */
export interface Explanation {
  readonly event: string;
  readonly summary: string;
  readonly handlers: readonly Omit<Verdict, 'isCommand'>[];
  /** Says that nothing is there to handle it. */
  readonly note?: string;
}

const OUTCOME_WORDS: Readonly<Record<Verdict['outcome'], string>> = {
  ran: 'ran',
  failed: 'failed',
  stopped: 'did not run',
  unmatched: 'did not run',
};

function noteOn(entry: Entry, commands: Iterable<string>): string | undefined {
  const unknown = unknownCommandIn(entry);
  if (unknown) {
    const meant = closestName(unknown, commands);
    return `No command is named ${unknown}.${meant ? ` Did they mean ${meant}?` : ''}`;
  }
  if (entry.verdicts.length > 0) return undefined;
  return entry.event.type === BUTTON_PRESS ? 'No button has this label.' : 'No script handles this event.';
}

export function explain(entry: Entry, commands: Iterable<string>): Explanation {
  return {
    event: entry.event.type,
    summary: summaryOf(entry.event),
    handlers: entry.verdicts.map(({ script, handler, outcome, reason }) => ({ script, handler, outcome, reason })),
    note: noteOn(entry, commands),
  };
}

function verdictLine({ script, handler, outcome, reason }: Verdict): string {
  return `${script}${handler && `, ${handler},`} ${OUTCOME_WORDS[outcome]}${reason ? `: ${reason}` : ''}`;
}

/** Why a command or a button did nothing. Empty if it ran, and for any other event. */
export function reasonsForSilence(entry: Entry, commands: Iterable<string>): string[] {
  const isButton = entry.event.type === BUTTON_PRESS;
  const verdicts = entry.verdicts.filter(({ isCommand }) => isButton || isCommand);
  if (verdicts.some(({ outcome }) => outcome === 'ran' || outcome === 'failed')) return [];
  const note = isButton || unknownCommandIn(entry) ? noteOn(entry, commands) : undefined;
  return note ? [note] : verdicts.map(verdictLine);
}

/** The lines hold viewers' text as it came. */
export function explanationLines({ summary, handlers, note }: Explanation): string[] {
  const verdicts = handlers.map((verdict) => `  ${verdictLine(verdict)}`);
  return [summary, ...verdicts, ...(note ? [`  ${note}`] : [])];
}
