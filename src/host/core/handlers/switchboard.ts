import { meter } from '../../../runtime/meter.js';
import { foldName } from '../../base/files/file-system.js';
import { messageOf } from '../../base/user-error.js';
import { type Bus, HOLD } from '../events/bus.js';
import { type BusEvent, CHAT_MESSAGE, TIMER_TICK } from '../events/event.js';
import type { Owner } from '../runs/owner.js';
import type { Surroundings } from '../runs/surroundings.js';
import type { UserProfile } from '../store/user-directory.js';
import { explain, type Explanation, reasonsForSilence } from './explain.js';
import type { Handler, Rules, Trigger } from './handler.js';
import { Journal, type Verdict } from './journal.js';
import { Lines } from './lines.js';
import { type Answered, type Desk, hasLabel, Responder } from './responder.js';

/** After every handler, whatever its priority. */
const LAST = Number.MAX_VALUE;
const MOST_EXPLAINED = 5;

const sortedOnce = (names: readonly string[]): string[] => [...new Set(names)].sort();

/** Connects scripts' handlers to the bus and the clock, and knows what became of each event. */
export class Switchboard implements Desk {
  readonly lines: Lines;
  readonly #journal = new Journal();
  readonly #responders = new Set<Responder>();
  /** For each command that a script has added while running, who answers it and what removes it. */
  readonly #added = new Map<string, { readonly responder: Responder; remove(): void }>();
  readonly #unregister: () => void;
  /** The event that a handler is being asked about right now. */
  answering: BusEvent | undefined;
  /** Hears what became of each event, once its handlers are done. */
  onExplained: ((explanation: Explanation) => void) | undefined;

  constructor(
    readonly surroundings: Surroundings,
    readonly bus: Bus,
    readonly say: Desk['say'],
  ) {
    this.lines = new Lines(surroundings.waits);
    this.#unregister = bus.register('**', (event) => this.#conclude(event), { priority: LAST });
  }

  get commands(): string[] {
    return sortedOnce([...this.#responders].flatMap(({ handler }) => handler.key ?? []));
  }

  /** Each label once, whatever its letter case. */
  get buttons(): string[] {
    const labels = [...this.#responders].flatMap(({ handler }) => handler.label ?? []);
    return sortedOnce([...new Map(labels.map((label) => [foldName(label), label])).values()]);
  }

  get addedCommandCount(): number {
    return this.#added.size;
  }

  /** Whether any handler answers a command, other than one that `asker` has added while running. */
  isTaken(key: string, asker: Owner): boolean {
    const added = this.#added.get(key)?.responder;
    const own = added?.owner.name === asker.name ? added : undefined;
    meter.tick(this.#responders.size >> 2);
    return [...this.#responders].some((one) => one.handler.key === key && one !== own);
  }

  /** Those that are not hidden, and that this user is allowed. */
  commandsFor(user: UserProfile): string[] {
    const open = [...this.#responders].filter((one) => !one.rules.isHidden && !one.barrierFor(user));
    return sortedOnce(open.flatMap(({ handler }) => handler.key ?? []));
  }

  /** Puts handlers in service until their owner is unloaded. */
  attach(owner: Owner, handlers: readonly Handler[]): void {
    const answered = new Map<Rules | undefined, Answered>(handlers.map(({ rules }) => [rules, {}]));
    for (const handler of handlers)
      owner.onUnload(this.#connect(new Responder(owner, handler, this, answered.get(handler.rules))));
  }

  /** Notes why a script that is out of service did not answer. Gives a function that ends this. */
  standIn(script: string, triggers: readonly Trigger[], reason: string): () => void {
    let latest: BusEvent | undefined;
    const removers = triggers.map((trigger) => {
      const verdict: Verdict = { script, handler: '', outcome: 'stopped', reason, isCommand: Boolean(trigger.key) };
      const note = (event: BusEvent): void => {
        if (event === latest || !hasLabel(trigger, event)) return;
        latest = event;
        this.note(event, verdict);
      };
      return this.bus.register(trigger.pattern, note, { command: trigger.key, module: script });
    });
    return () => removers.forEach((remove) => remove());
  }

  /** It takes the place of any command of that name that was added this way. */
  addCommand(owner: Owner, key: string, handle: Handler['handle']): void {
    if (!owner.isLoaded) return;
    this.removeCommand(key);
    const responder = new Responder(owner.whole, { pattern: CHAT_MESSAGE, key, handle }, this);
    const disconnect = this.#connect(responder);
    const forget = owner.onUnload(() => this.removeCommand(key));
    const remove = (): void => {
      disconnect();
      forget();
    };
    this.#added.set(key, { responder, remove });
  }

  removeCommand(key: string): void {
    this.#added.get(key)?.remove();
    this.#added.delete(key);
  }

  /** Offers an event once more, to some handlers alone, which had put it off. */
  offer(event: BusEvent, isMeant: (handler: Handler) => boolean): void {
    const meant = [...this.#responders].filter(({ handler }) => isMeant(handler));
    for (const responder of meant) this.note(event, responder.respond(event));
  }

  note(event: BusEvent, verdict: Verdict | undefined): void {
    if (verdict) this.#journal.entryFor(event).verdicts.push(verdict);
  }

  /** What became of the last few events, or of the last few that mention some text. */
  explain(text?: string): Explanation[] {
    const { commands } = this;
    return this.#journal
      .recent(text)
      .slice(-MOST_EXPLAINED)
      .map((entry) => explain(entry, commands));
  }

  /** Why the command or button that was last typed did nothing, if it did nothing. */
  explainSilence(): string[] {
    const typed = this.#journal.recent().findLast(({ event }) => event.source === 'terminal');
    return typed ? reasonsForSilence(typed, this.commands) : [];
  }

  close(): void {
    this.#unregister();
  }

  #conclude(event: BusEvent): void {
    const entry = this.#journal.entryFor(event);
    this.onExplained?.(explain(entry, this.commands));
  }

  #connect(responder: Responder): () => void {
    const { handler, rules, owner } = responder;
    const respond = (event: BusEvent): void => {
      this.answering = event;
      try {
        this.note(event, responder.respond(event));
      } finally {
        this.answering = undefined;
      }
    };
    const options = { command: handler.key, priority: rules.priority, module: owner.name };
    const stop = handler.period
      ? this.#tick(handler.period, owner, respond)
      : this.bus.register(handler.pattern, respond, options);
    this.#responders.add(responder);
    return () => {
      stop();
      this.#responders.delete(responder);
    };
  }

  #tick(seconds: number, owner: Owner, respond: (event: BusEvent) => void): () => void {
    const { clock, log } = this.surroundings;
    const wait = (): (() => void) => clock.after(seconds * 1000, fire, true, owner.whole);
    const fire = (): void => {
      cancel = wait();
      const event = { type: TIMER_TICK, data: {}, source: 'timer', raw: null, context: {}, timestamp: clock.now() };
      this.bus[HOLD](() => {
        try {
          respond(event);
        } catch (thrown) {
          log('error', messageOf(thrown));
        }
        this.#conclude(event);
      });
    };
    let cancel = wait();
    return () => cancel();
  }
}
