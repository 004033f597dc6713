import type { Clock } from '../../../base/clock.js';
import type { StatusBoard } from '../../../base/status-board.js';
import { messageOf } from '../../../base/user-error.js';
import { Alarm, Backoff } from '../../../base/waiting.js';
import { loginPath, parseLogin, readLoginText, type SavedLogin, saveLogin } from './login-file.js';
import { OAuthRefusal, refresh, validate, type Validation } from './oauth.js';
import { howToLogIn } from './remedies.js';
import { abilitiesOf, type Ability, isExtra, type Role, SCOPES } from './scopes.js';

export const LOOK_AT_FILE_MS = 2_000;
/** Twitch demands it. */
export const VALIDATE_EVERY_MS = 3_600_000;
const REFRESH_AHEAD_MS = 600_000;
const SHORTEST_CHECK_GAP_MS = 60_000;

const STATUS_NAMES: Record<Role, string> = { broadcaster: 'Login', bot: 'Bot login' };
const LOSSES: Record<Role, string> = {
  broadcaster: 'The bot cannot talk or moderate as you, and channel points do not arrive.',
  bot: 'The bot cannot talk or whisper under its own name.',
};

export interface Account {
  readonly clientId: string;
  readonly id: string;
  readonly login: string;
}

/** What one `tas login` gave, through all its refreshes. */
interface Held {
  saved: SavedLogin;
  verdict: 'unchecked' | 'valid' | 'in doubt' | 'dead';
  /** Why it is in doubt. */
  doubt?: string;
  checking?: Promise<void>;
  /** Why the newest tokens are not on the disk yet. */
  saveFailure?: string;
}

export interface LoginOptions {
  readonly dataFolder: string;
  readonly clock: Clock;
  readonly board: StatusBoard;
  /** The account has come, gone or changed. A refresh is no change. */
  onChange(): void;
}

/** Keeps one account's login alive, and follows its file. It never throws for what Twitch or the disk does. */
export class Login {
  readonly #path: string;
  readonly #nextLook: Alarm;
  readonly #nextCheck: Alarm;
  readonly #backoff: Backoff;
  #fileText: string | undefined;
  #held: Held | undefined;
  #isClosed = false;

  constructor(
    readonly role: Role,
    private readonly options: LoginOptions,
  ) {
    this.#path = loginPath(options.dataFolder, role);
    this.#nextLook = new Alarm(options.clock);
    this.#nextCheck = new Alarm(options.clock);
    this.#backoff = new Backoff(options.clock);
  }

  /** Whether the streamer has ever logged in for this role, even if that no longer works. */
  get isSetUp(): boolean {
    return this.#fileText !== undefined;
  }

  /** Known even when the login is dead. */
  get name(): string | undefined {
    return this.#held?.saved.login;
  }

  get account(): Account | undefined {
    if (!this.#held || this.#held.verdict === 'dead') return undefined;
    const { client_id, user_id, login } = this.#held.saved;
    return { clientId: client_id, id: user_id, login };
  }

  /** Why the last check got no answer, if it got none. It ends a sentence. */
  get doubt(): string | undefined {
    return this.#held?.verdict === 'in doubt' ? this.#held.doubt : undefined;
  }

  get canChat(): boolean {
    return this.can('reading chat') && this.can('talking');
  }

  get remedy(): string {
    return howToLogIn(this.role);
  }

  can(ability: Ability): boolean {
    return this.#held?.verdict !== 'dead' && this.#held?.saved.scopes.includes(SCOPES[ability]) === true;
  }

  start(): void {
    this.#reportAbsence();
    this.#keepLooking();
  }

  /** Undefined if the login is dead. */
  async token(): Promise<string | undefined> {
    if (this.#held?.verdict === 'unchecked') await this.#held.checking;
    return this.account && this.#held?.saved.access_token;
  }

  /** Validates the token, and refreshes it if need be. Callers share one check, since a refresh token works once. */
  async check(): Promise<void> {
    const held = this.#held;
    if (!held || held.verdict === 'dead' || this.#isClosed) return;
    await (held.checking ??= this.#check(held).finally(() => (held.checking = undefined)));
  }

  /** Waits for a refresh that is under way: its answer is the only copy of the new tokens. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#nextLook.cancel();
    this.#nextCheck.cancel();
    await this.#held?.checking;
    if (this.#held?.saveFailure) this.#save(this.#held);
  }

  #keepLooking(): void {
    this.#nextLook.set(LOOK_AT_FILE_MS, () => this.#keepLooking());
    this.followFile();
    if (!this.#held?.saveFailure) return;
    this.#save(this.#held);
    if (this.#held?.verdict === 'valid') this.#reportValid(this.#held);
  }

  /** It does so by itself every few seconds. */
  followFile(): void {
    const { board, onChange } = this.options;
    const name = STATUS_NAMES[this.role];
    let text: string | undefined;
    try {
      text = readLoginText(this.#path);
    } catch (thrown) {
      if (!this.#held) board.set(name, 'down', `${messageOf(thrown)} ${LOSSES[this.role]}`, this.remedy);
      return;
    }
    if (text === this.#fileText) return;
    this.#fileText = text;
    const saved = text === undefined ? undefined : parseLogin(text);
    this.#held = saved && { saved, verdict: 'unchecked' };
    if (saved) board.set(name, 'starting', `Checking the login of ${saved.login}.`);
    else if (text === undefined) this.#reportAbsence();
    else board.set(name, 'down', `${this.#path} is damaged. ${LOSSES[this.role]}`, this.remedy);
    void this.check();
    onChange();
  }

  async #check(held: Held): Promise<void> {
    const { board, onChange } = this.options;
    const name = STATUS_NAMES[this.role];
    const outcome = await this.#validateOrRefresh(held).catch((thrown: Error) => thrown);
    if (held !== this.#held || this.#isClosed) return;
    if (outcome instanceof OAuthRefusal) {
      held.verdict = 'dead';
      board.set(name, 'down', `Twitch has ended the login of ${held.saved.login}. ${LOSSES[this.role]}`, this.remedy);
      return onChange();
    }
    if (outcome instanceof Error) {
      held.verdict = 'in doubt';
      held.doubt = outcome.message.replace(/\.$/, '');
      const detail = `The login of ${held.saved.login} cannot be checked: ${held.doubt}.`;
      board.set(name, 'limited', detail, 'The bot keeps trying.');
      return this.#nextCheck.set(this.#backoff.next(), () => void this.check());
    }
    this.#accept(held, outcome);
  }

  async #validateOrRefresh(held: Held): Promise<Validation> {
    const current = await validate(held.saved.access_token).catch((thrown: unknown) => {
      if (!(thrown instanceof OAuthRefusal)) throw thrown;
    });
    if (current && current.expires_in * 1000 > REFRESH_AHEAD_MS) return current;
    held.saved = { ...held.saved, ...(await refresh(held.saved.client_id, held.saved.refresh_token)) };
    this.#save(held);
    return validate(held.saved.access_token);
  }

  #accept(held: Held, { login, scopes, expires_in }: Validation): void {
    const before = held.saved;
    held.saved = { ...before, login, scopes: scopes ?? [] };
    held.verdict = 'valid';
    this.#backoff.succeeded();
    const untilRefresh = Math.max(expires_in * 1000 - REFRESH_AHEAD_MS, SHORTEST_CHECK_GAP_MS);
    this.#nextCheck.set(Math.min(untilRefresh, VALIDATE_EVERY_MS), () => void this.check());
    const isChanged = login !== before.login || held.saved.scopes.join() !== before.scopes.join();
    if (isChanged) this.#save(held);
    if (held === this.#held) this.#reportValid(held);
    if (isChanged) this.options.onChange();
  }

  #save(held: Held): void {
    // A login made in the meantime must not be written over.
    this.followFile();
    if (held !== this.#held) return;
    try {
      this.#fileText = saveLogin(this.#path, held.saved);
      held.saveFailure = undefined;
    } catch (thrown) {
      held.saveFailure = messageOf(thrown);
    }
  }

  #reportValid({ saved, saveFailure }: Held): void {
    const { board } = this.options;
    const name = STATUS_NAMES[this.role];
    const missing = abilitiesOf(this.role).filter((ability) => !this.can(ability));
    const lost = missing.filter((ability) => !isExtra(ability));
    if (saveFailure) {
      const remedy = 'The bot keeps trying. If it stops before then, log in again.';
      board.set(name, 'limited', `The renewed login of ${saved.login} is not saved. ${saveFailure}`, remedy);
    } else if (lost.length > 0) {
      board.set(name, 'limited', `The login of ${saved.login} has no permission for ${lost.join(', ')}.`, this.remedy);
    } else {
      const detail = `Logged in as ${saved.login}${this.role === 'bot' ? ', the bot' : ''}.`;
      if (missing.length === 0) board.set(name, 'ok', detail);
      else board.set(name, 'ok', `${detail} A new login would add: ${missing.join('; ')}.`, this.remedy);
    }
  }

  #reportAbsence(): void {
    const [detail, purpose] =
      this.role === 'bot'
        ? ['The bot has no account of its own.', 'To give it one, log that in']
        : ['You are not logged in.', 'To let the bot talk, and hear follows and channel points, log in'];
    this.options.board.set(STATUS_NAMES[this.role], 'off', detail, howToLogIn(this.role, purpose));
  }
}
