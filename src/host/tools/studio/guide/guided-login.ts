import { systemClock } from '../../../base/clock.js';
import { withoutSecrets } from '../../../base/secrets.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import type { LoginFailure, LoginFault } from '../../../features/twitch/login/device-login.js';
import type { Role } from '../../../features/twitch/login/scopes.js';
import { readClientId, TWITCH_SETTINGS } from '../../../features/twitch/settings.js';

/** A login that is under way, or has just failed. */
export type LoginAttempt =
  | { readonly phase: 'asking' }
  | { readonly phase: 'waiting'; readonly address: string; readonly code: string; readonly outage?: string }
  | { readonly phase: 'failed'; readonly cause: string; readonly fault?: LoginFault };

export interface LoginView {
  /** Of the account, even if its login no longer works. */
  readonly name?: string;
  readonly attempt?: LoginAttempt;
}

/** Logs one account in and out for the studio. The bot does the waiting, so a page may come and go meanwhile. */
export class GuidedLogin {
  #attempt: LoginAttempt | undefined;
  #running: AbortController | undefined;

  constructor(
    private readonly role: Role,
    private readonly live: LiveBot,
    private readonly onChange: () => void,
  ) {}

  get view(): LoginView {
    return { name: this.live.twitch.loginOf(this.role).name, attempt: this.#attempt };
  }

  /** While one is under way, this changes nothing. A Client ID that is typed goes into the settings once it has worked. */
  async start(typedClientId: string | undefined): Promise<void> {
    const { knownClientId, logIn } = await import('../../../features/twitch/login/log-in.js');
    if (this.#running) return;
    const { role, live } = this;
    const { channel, clientId: setClientId } = TWITCH_SETTINGS.of(live.bot.surroundings.settings);
    const known = knownClientId(live.dataFolder, setClientId);
    const clientId = typedClientId === undefined ? known : readClientId(typedClientId);
    if (!clientId) throw new UserError('Paste the Client ID of your application. It has only letters and digits.');

    const { signal } = (this.#running = new AbortController());
    const show = (attempt: LoginAttempt | undefined): void => void (signal.aborted || this.#show(attempt));
    const finish = async (): Promise<void> => {
      live.twitch.loginOf(role).followFile();
      if (clientId !== known) await live.changeSettings([{ section: 'twitch', name: 'client_id', value: clientId }]);
      show(undefined);
    };
    show({ phase: 'asking' });
    logIn({
      ...{ clientId, role, channel, signal, dataFolder: live.dataFolder, clock: systemClock },
      showCode: (address, code) => show({ phase: 'waiting', address, code }),
      onWaiting: (outage) => this.#attempt?.phase === 'waiting' && show({ ...this.#attempt, outage }),
    })
      .then(finish)
      .catch((thrown: unknown) => {
        show({
          phase: 'failed',
          cause: withoutSecrets(messageOf(thrown)),
          fault: (thrown as Partial<LoginFailure>).fault,
        });
      });
  }

  cancel(): void {
    this.#running?.abort();
    this.#show(undefined);
  }

  async logOut(): Promise<void> {
    const { logOut } = await import('../../../features/twitch/login/log-in.js');
    this.cancel();
    logOut(this.live.dataFolder, this.role);
    this.live.twitch.loginOf(this.role).followFile();
  }

  #show(attempt: LoginAttempt | undefined): void {
    this.#attempt = attempt;
    if (!attempt || attempt.phase === 'failed') this.#running = undefined;
    this.onChange();
  }
}
