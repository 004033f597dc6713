import { messageOf } from '../../../base/user-error.js';
import { sleep } from '../../../base/waiting.js';
import type { TwitchContext } from '../login/context.js';
import type { Login } from '../login/login.js';
import type { Ability } from '../login/scopes.js';
import { type Bounds, FairQueue, type Standing } from '../sending/fair-queue.js';
import type { ActionPlan } from './action-plan.js';
import { type Helix, HelixError } from './helix.js';

interface Pace extends Bounds {
  /** After each one that Twitch took. */
  readonly gapMs: number;
}

/** Each kind waits by itself, so that a shoutout never holds up a ban. */
export const PACES = {
  whisper: { gapMs: 650, mostWaiting: 100, longestWaitMs: 120_000 },
  announcement: { gapMs: 2_100, mostWaiting: 50, longestWaitMs: 120_000 },
  shoutout: { gapMs: 121_000, mostWaiting: 5, longestWaitMs: 660_000 },
  moderation: { gapMs: 0, mostWaiting: 1_000, longestWaitMs: 120_000 },
} as const satisfies Record<string, Pace>;

interface Action {
  readonly plan: ActionPlan;
  readonly login: Login;
  readonly channel: string;
}

interface Lane {
  readonly waiting: FairQueue<Action>;
  isWorking: boolean;
}

/** Whispers, announces and moderates, in order and at Twitch's pace, and tells of whatever does not go through. */
export class TwitchActions {
  readonly #lanes = new Map<Pace, Lane>();

  constructor(
    private readonly context: TwitchContext,
    private readonly helix: Helix,
    private readonly actorFor: (ability: Ability) => Login,
  ) {}

  /** False if it will not be sent. */
  add(plan: ActionPlan, channel: string, standing: Standing): boolean {
    const { log } = this.context;
    const login = this.actorFor(plan.ability);
    if (!login.can(plan.ability)) {
      log('warning', `The bot has no login that allows ${plan.ability}. ${login.remedy}`);
      return false;
    }
    const pace = PACES[plan.pace ?? 'moderation'];
    const lane = this.#laneAt(pace);
    if (!lane.waiting.add({ plan, login, channel }, standing)) return false;
    if (!lane.isWorking) void this.#work(lane, pace);
    return true;
  }

  close(): void {
    for (const { waiting } of this.#lanes.values()) waiting.clear();
  }

  #laneAt(pace: Pace): Lane {
    const lane = this.#lanes.get(pace) ?? {
      waiting: new FairQueue<Action>(this.context.clock, pace, ({ plan }) => this.#warnOfLoss(plan)),
      isWorking: false,
    };
    this.#lanes.set(pace, lane);
    return lane;
  }

  async #work(lane: Lane, { gapMs }: Pace): Promise<void> {
    const { waiting } = lane;
    lane.isWorking = true;
    for (let [next] = waiting.candidates(); next; [next] = waiting.candidates()) {
      waiting.take(next);
      if ((await this.#send(next.item)) && gapMs > 0) await sleep(this.context.clock, gapMs);
    }
    lane.isWorking = false;
  }

  /** False if Twitch has certainly not acted. */
  async #send({ plan, login, channel }: Action): Promise<boolean> {
    const { helix } = this;
    const { subject, target } = plan;
    try {
      const channelId = await helix.idOf(login, channel);
      const targetId = target ? (target.user_id ?? (await helix.idOf(login, target.user))) : '';
      const request = plan.request({ channelId, targetId, actorId: login.account?.id ?? '' });
      await helix.call(login, request, plan.passingRefusals);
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
