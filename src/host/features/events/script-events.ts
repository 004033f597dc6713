import type { Location } from '../../../diagnostics/source-file.js';
import { fail, failArgument } from '../../../runtime/failures.js';
import type { Delegate } from '../../../runtime/value.js';
import { callWaiting } from '../../../runtime/waiting/waits.js';
import { List } from '../../../stdlib/containers/list.js';
import { defineSettings, wholeNumber } from '../../base/settings/setting.js';
import { UserError } from '../../base/user-error.js';
import { errorEffect } from '../../core/effects/core-effects.js';
import { argumentsIn, wordsOf } from '../../core/events/command-words.js';
import { asEventUser } from '../../core/events/event-user.js';
import { type EventInput, FROM_SCRIPT } from '../../core/events/event.js';
import type { BotParts } from '../../core/feature.js';
import type { Run } from '../../core/runs/run.js';
import { CAUSE_RANK, claimRank } from '../twitch/events/ranks.js';
import { User } from '../users/user.js';

export const CHAIN_LIMITS = defineSettings('limits', 'Limits', {
  eventDepth: { label: 'Depth of events', doc: 'How deep events may raise events.', ...wholeNumber(16) },
  eventChain: { label: 'Events in a chain', doc: 'How many events one event may lead to.', ...wholeNumber(1_000) },
});

const MOST_ADDED_COMMANDS = 10_000;

/** All the events that come of one first cause. */
interface Chain {
  count: number;
  isCut: boolean;
}

interface Link {
  readonly chain: Chain;
  readonly depth: number;
}

/** In an event's context, where it survives middleware that copies the event. */
const LINK = Symbol('link');

/** A script's `twitch.*` event must have the real one's shape, and can give nobody a role. */
function harmless(event: EventInput, bot: BotParts): EventInput {
  const entries = Object.entries(event.data).map(([name, value]) => {
    return [name, asEventUser(value) ? { ...(value as object), badges: undefined } : value];
  });
  try {
    const { type, data } = bot.validate({ type: event.type, data: Object.fromEntries(entries) });
    return { type, data };
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    return failArgument('ArgumentException', 'data', thrown.message);
  }
}

/** Carries out what scripts ask of `events`, once their runs have succeeded. */
export class ScriptEvents {
  /** By the event that began each, or the run where there was none. */
  readonly #starts = new WeakMap<object, Link>();

  constructor(readonly bot: BotParts) {}

  emit(run: Run, asked: EventInput, place?: Location): void {
    const event = harmless(asked, this.bot);
    const { chain, depth } = this.#linkOf(run);
    run.afterCommit(() => {
      if (chain.isCut) return;
      const excess = this.#excess(depth + 1, ++chain.count);
      if (excess) {
        chain.isCut = true;
        return this.#reportCut(run, `The chain of events was cut at \`${event.type}\`: ${excess}.`, place);
      }
      const context = {
        ...asked.context,
        script: run.owner.name,
        [CAUSE_RANK]: claimRank(run.event),
        [LINK]: { chain, depth: depth + 1 },
      };
      this.bot.bus.emit({ ...event, source: FROM_SCRIPT, context });
    });
  }

  addCommand(run: Run, key: string, action: Delegate): void {
    if (this.bot.switchboard.addedCommandCount >= MOST_ADDED_COMMANDS) {
      fail('InvalidOperationException', `Scripts have added ${MOST_ADDED_COMMANDS} commands already.`);
    }
    run.afterCommit(() => {
      this.bot.switchboard.addCommand(run.owner, key, (event, { store }) => {
        callWaiting(action, [User.causing(event, store), new List(wordsOf(argumentsIn(event)))]);
      });
    });
  }

  removeCommand(run: Run, key: string): void {
    run.afterCommit(() => this.bot.switchboard.removeCommand(key));
  }

  #linkOf(run: Run): Link {
    // A timer's run knows its event too, but starts a chain of its own: it may go on for hours.
    const event = run.event === this.bot.switchboard.answering ? run.event : undefined;
    const cause = event ?? run;
    const inherited = (event?.context as { [LINK]?: Link } | undefined)?.[LINK];
    const link = inherited ?? this.#starts.get(cause) ?? { chain: { count: 0, isCut: false }, depth: 0 };
    this.#starts.set(cause, link);
    return link;
  }

  #excess(depth: number, count: number): string | undefined {
    const { eventDepth, eventChain } = CHAIN_LIMITS.of(this.bot.surroundings.settings);
    if (depth > eventDepth) return `it went more than ${eventDepth} deep (event_depth in tas.toml)`;
    return count > eventChain ? `it had more than ${eventChain} events (event_chain in tas.toml)` : undefined;
  }

  #reportCut({ owner, surroundings }: Run, message: string, place?: Location): void {
    const { file, span } = place ?? { file: owner.file, span: { start: 0, end: 0 } };
    const hint = 'Look for a handler that emits the event that it handles.';
    surroundings.sink(errorEffect([{ severity: 'error', code: 'limit', file, span, message, hint }]));
  }
}
