import { messageOf } from '../../../base/user-error.js';
import { sleep } from '../../../base/waiting.js';
import type { TwitchContext } from '../login/context.js';
import type { Login } from '../login/login.js';
import type { Ability } from '../login/scopes.js';
import type { ActionPlan } from './action-plan.js';
import { type Helix, HelixError } from './helix.js';

interface Pace {
  /** After each one that Twitch took. */
  readonly gapMs: number;
  readonly mostWaiting: number;
  readonly longestWaitMs: number;
}

/** Each kind waits by itself, so that a shoutout never holds up a ban. */
export const PACES = {
  whisper: { gapMs: 650, mostWaiting: 100, longestWaitMs: 120_000 },
  announcement: { gapMs: 2_100, mostWaiting: 50, longestWaitMs: 120_000 },
  shoutout: { gapMs: 121_000, mostWaiting: 5, longestWaitMs: 660_000 },
  moderation: { gapMs: 0, mostWaiting: 1_000, longestWaitMs: 120_000 },
} as const satisfies Record<string, Pace>;

interface Waiting {
  readonly plan: ActionPlan;
  readonly login: Login;
  readonly channel: string;
  readonly since: number;
}

interface Lane {
  readonly waiting: Waiting[];
  isWorking: boolean;
}

/** Whispers, announces and moderates, in order and at Twitch's pace, and tells of whatever does not go through. */
export class TwitchActions {
  readonly #lanes = new Map<Pace, Lane>(Object.values(PACES).map((pace) => [pace, { waiting: [], isWorking: false }]));

  constructor(
    private readonly context: TwitchContext,
    private readonly helix: Helix,
    private readonly actorFor: (ability: Ability) => Login,
  ) {}

  /** False if it will not be sent. */
  add(plan: ActionPlan, channel: string): boolean {
    const { clock, log } = this.context;
    const login = this.actorFor(plan.ability);
    if (!login.can(plan.ability)) {
      log('warning', `The bot has no login that allows ${plan.ability}. ${login.remedy}`);
      return false;
    }
    const pace = PACES[plan.pace ?? 'moderation'];
    const lane = this.#lanes.get(pace);
    if (!lane || lane.waiting.length >= pace.mostWaiting) {
      this.#warnOfLoss(plan);
      return false;
    }
    lane.waiting.push({ plan, login, channel, since: clock.now() });
    if (!lane.isWorking) void this.#work(lane, pace);
    return true;
  }

  close(): void {
    for (const { waiting } of this.#lanes.values()) waiting.length = 0;
  }

  async #work(lane: Lane, { gapMs, longestWaitMs }: Pace): Promise<void> {
    const { clock } = this.context;
    lane.isWorking = true;
    for (let next = lane.waiting.shift(); next; next = lane.waiting.shift()) {
      if (clock.now() - next.since > longestWaitMs) this.#warnOfLoss(next.plan);
      else if ((await this.#send(next)) && gapMs > 0) await sleep(clock, gapMs);
    }
    lane.isWorking = false;
  }

  /** False if Twitch has certainly not acted. */
  async #send({ plan, login, channel }: Waiting): Promise<boolean> {
    const { helix } = this;
    const { subject, target } = plan;
    try {
      const channelId = await helix.idOf(login, channel);
      const targetId = target ? (target.user_id ?? (await helix.idOf(login, target.user))) : '';
      await helix.call(login, plan.request({ channelId, targetId, actorId: login.account?.id ?? '' }));
      return true;
    } catch (thrown) {
      const { kind, status } = thrown instanceof HelixError ? thrown : { kind: 'refused', status: undefined };
      const needsRank = status === 403 && plan.ability !== 'whispers' && login.name !== channel;
      const outcome = kind === 'unsure' ? 'may have failed, and is not sent twice' : 'failed';
      const remedy = needsRank ? ` Make ${login.name} a moderator of ${channel}.` : '';
      this.context.log('warning', `${subject} ${outcome}: ${messageOf(thrown)}.${remedy}`);
      return kind === 'unsure';
    }
  }

  #warnOfLoss({ ability }: ActionPlan): void {
    this.context.log('warning', `Some requests for ${ability} were dropped: Twitch could not take them in time.`);
  }
}
