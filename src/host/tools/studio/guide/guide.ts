import { join } from 'node:path';
import { statsOf } from '../../../base/files/file-system.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import { UserError } from '../../../base/user-error.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import type { Place } from '../../../features/alerts/overlay/overlay-messages.js';
import { type Role, ROLES } from '../../../features/twitch/login/scopes.js';
import { GuidedLogin, type LoginView } from './guided-login.js';
import { TestAlert, type TestAlertView } from './test-alert.js';

/** A file in the data folder, so that it holds for every browser. */
const CLOSED_MARK = 'set-up-closed.txt';

export interface GuideView {
  /** Whether a page opens on it. */
  readonly isDue: boolean;
  readonly logins: Readonly<Record<Role, LoginView>>;
  readonly channel?: string;
  /** Where overlays are open. */
  readonly overlays: readonly Place[];
  readonly testAlert?: TestAlertView;
}

/** The bot's side of the page "Set up". */
export class Guide {
  readonly logins: Readonly<Record<Role, GuidedLogin>>;
  readonly testAlert: TestAlert;
  readonly #underWay = new Set<string>();
  #isDue = false;

  constructor(
    private readonly live: LiveBot,
    private readonly onChange: () => void,
  ) {
    const loginFor = (role: Role): GuidedLogin => new GuidedLogin(role, live, onChange);
    this.logins = { broadcaster: loginFor('broadcaster'), bot: loginFor('bot') };
    this.testAlert = new TestAlert(live);
  }

  get view(): GuideView {
    return {
      isDue: this.#isDue,
      logins: { broadcaster: this.logins.broadcaster.view, bot: this.logins.bot.view },
      channel: this.live.channel,
      overlays: this.live.overlay.queue.stage.places,
      testAlert: this.testAlert.view,
    };
  }

  /** Makes it due, unless the bot has a login or the streamer has closed it before. */
  offer(): void {
    const hasLogin = ROLES.some((role) => this.live.twitch.loginOf(role).isSetUp);
    this.#isDue = !hasLogin && !statsOf(join(this.live.dataFolder, CLOSED_MARK));
    this.onChange();
  }

  dismiss(): void {
    this.#isDue = false;
    this.onChange();
    replaceFile(
      join(this.live.dataFolder, CLOSED_MARK),
      'While this file is here, the studio does not open on Set up.\n',
    );
  }

  /** For what a second press, or a second page, must not start alongside. */
  async alone<T>(what: string, work: () => Promise<T>): Promise<T> {
    if (this.#underWay.has(what)) throw new UserError(`${what} is under way already. Wait for it to end.`);
    this.#underWay.add(what);
    try {
      return await work();
    } finally {
      this.#underWay.delete(what);
    }
  }

  /** Before the bot closes, which would keep a waiting alert for its next start. */
  close(): void {
    for (const role of ROLES) this.logins[role].cancel();
    this.testAlert.withdraw();
  }
}
