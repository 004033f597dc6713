import { didYouMean } from '../../../diagnostics/suggest.js';
import { UserError } from '../../base/user-error.js';
import { KNOWN_EVENTS } from '../../bot/features.js';
import { type Badge, type EventUser, madeUpUser } from '../../core/events/event-user.js';
import type { EventInput } from '../../core/events/event.js';
import type { Field } from '../../core/events/fields.js';
import { type TypedField, typedFieldsOf } from './typed-fields.js';

export interface TypedEvent {
  /** Like `:raid NAME [VIEWERS]`. */
  readonly usage: string;
  readonly doc: string;
  readonly roles: ReadonlyMap<string, object>;
  read(words: Words): EventInput[];
}

const ROLES = new Map<string, Badge>([
  ['mod', 'moderator'],
  ['moderator', 'moderator'],
  ['vip', 'vip'],
  ['sub', 'subscriber'],
  ['subscriber', 'subscriber'],
  ['broadcaster', 'broadcaster'],
]);

/** Follows the table of `TYPED_EVENTS` in a help text. */
export const TYPED_EVENT_NOTES =
  'A NAME can have roles: ann/mod, ann/vip, ann/sub, ann/broadcaster. A giver named anon is anonymous.\n' +
  'In :chat, ann/new writes for the first time ever, and ann/back for the first time in this stream.\n' +
  'TIER is prime, tier1, tier2 or tier3.';

/** What is left of a typed line, taken from the front. */
class Words {
  /** The fields that the roles of a name have added. */
  readonly ofRoles: Record<string, unknown> = {};

  constructor(
    private text: string,
    readonly usage: string,
    private readonly otherRoles: TypedEvent['roles'],
  ) {}

  refuse(problem: string): never {
    throw new UserError(`${problem} Type it as ${this.usage}`);
  }

  word(what: string): string {
    const quoted = this.#take(/^"([^"]+)"/);
    return quoted ?? this.#take(/^(\S+)/) ?? this.refuse(`${what} is missing.`);
  }

  user(): EventUser {
    const [name, ...roles] = this.word('A name').replace(/^@/, '').split('/');
    if (name === '') this.refuse('A name is missing.');
    const badgeOf = (role: string): Badge =>
      ROLES.get(role.toLowerCase()) ??
      this.refuse(`\`${role}\` is no role; the roles are mod, vip, sub and broadcaster.`);
    Object.assign(this.ofRoles, ...roles.map((role) => this.otherRoles.get(role.toLowerCase())));
    return madeUpUser(name, roles.filter((role) => !this.otherRoles.has(role.toLowerCase())).map(badgeOf));
  }

  giver(): EventUser | null {
    return this.#take(/^(anon(?:ymous)?)(?!\S)/i) ? null : this.user();
  }

  count(fallback: number, most = 2 ** 31 - 1): number {
    const written = this.#take(/^(-?\d[\d.,]*)(?!\S)/) ?? String(fallback);
    const count = Number(written);
    if (!/^\d+$/.test(written) || count < 1 || count > most) {
      this.refuse(`${written} is not a whole number from 1 to ${most}.`);
    }
    return count;
  }

  /** A choice is typed as its label, without spaces. */
  choice({ choices = [], labels = [] }: Field): string | undefined {
    const spellings = labels.map((label) => label.replaceAll(' ', '').toLowerCase());
    const written = this.#take(new RegExp(`^(${spellings.join('|')})(?!\\S)`, 'i'));
    return written && choices[spellings.indexOf(written.toLowerCase())];
  }

  rest(): string {
    return this.#take(/^(.+)/s) ?? '';
  }

  #take(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.text);
    if (match) this.text = this.text.slice(match[0].length).trimStart();
    return match?.[1];
  }
}

function readField(
  words: Words,
  { field, placeholder, sample, isLast, usualCount, largestCount }: TypedField,
): unknown {
  const what = `The ${placeholder.toLowerCase()}`;
  if (field.kind === 'user') return words.user();
  if (field.kind === 'giver') return words.giver();
  if (field.kind === 'count') return words.count(usualCount ?? Number(sample), largestCount);
  if (field.kind === 'choice') return words.choice(field) ?? sample;
  if (!isLast) return words.word(what);
  const text = field.kind === 'name' ? words.rest().replace(/^"(.*)"$/, '$1') : words.rest();
  return text === '' && !field.isOptional ? words.refuse(`${what} is missing.`) : text;
}

function spell({ field: { kind, isOptional }, placeholder, isLast }: TypedField): string {
  if (isOptional || kind === 'count' || kind === 'choice') return `[${placeholder}]`;
  return kind === 'text' && !isLast ? `"${placeholder}"` : placeholder;
}

export const TYPED_EVENTS: readonly TypedEvent[] = KNOWN_EVENTS.all.flatMap((event) => {
  if (!event.typed) return [];
  const { command, doc, expand, roles = {} } = event.typed;
  const required = Object.entries(event.sample).filter(([name]) => !event.fields[name].isOptional);
  const fields = typedFieldsOf(event);
  const read = (words: Words): EventInput[] => {
    const written = fields.map((field) => [field.name, readField(words, field)] as const);
    const data = { ...Object.fromEntries([...required, ...written]), ...words.ofRoles };
    return (expand?.(data) ?? [event.of(data)]).map(({ type, data }) => ({ type, data, source: 'terminal' }));
  };
  return { usage: [command, ...fields.map(spell)].join(' '), doc, roles: new Map(Object.entries(roles)), read };
});

const nameOf = ({ usage }: TypedEvent): string => usage.split(' ')[0];

/** `:chat`, `:follow` and the rest. */
export const TYPED_EVENT_NAMES: readonly string[] = TYPED_EVENTS.map(nameOf);

/**
 * The events that a line like `:cheer bo 100 hi` stands for. A line that is wrong gives a `UserError`, which for an
 * unknown first word also suggests the caller's `otherNames`, such as `:help`.
 */
export function readTypedEvents(line: string, otherNames: readonly string[] = []): EventInput[] {
  const [name] = line.trim().split(/\s/, 1);
  const typed = TYPED_EVENTS.find((candidate) => nameOf(candidate) === name.toLowerCase());
  if (!typed) {
    const hint = didYouMean(name, [...TYPED_EVENT_NAMES, ...otherNames]) ?? 'Type :help to see what there is.';
    throw new UserError(`There is no \`${name}\`. ${hint}`);
  }
  const words = new Words(line.trim().slice(name.length).trimStart(), typed.usage, typed.roles);
  const events = typed.read(words);
  const surplus = words.rest();
  return surplus === '' ? events : words.refuse(`\`${surplus}\` does not belong there.`);
}
