import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Role } from '../../../src/host/features/twitch/login/scopes.js';
import type { GuideView } from '../../../src/host/tools/studio/guide/guide.js';
import type { LoginAttempt, LoginView } from '../../../src/host/tools/studio/guide/guided-login.js';
import { Dialog, onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { attempt } from '../state/view.js';
import { CopyButton, type Facts, Failure, StatusVerdict, useAction, Verdict } from './parts.js';
import { statusOf } from './progress.js';

const STATUS_NAMES: Readonly<Record<Role, string>> = { broadcaster: 'Login', bot: 'Bot login' };
const FIRST_LOGINS: Readonly<Record<Role, string>> = { broadcaster: 'Log in with Twitch', bot: 'Log in the bot' };
const REMEDIES = {
  'client id': '',
  code: 'Log in again for a new code.',
  account: "Try again, and open the link in a private window, where you log in as the bot's account.",
  network: '',
};

function Registration(): VNode {
  return (
    <>
      <p>Twitch wants every bot registered as an application. That is free, and you do it once:</p>
      <ol>
        <li>
          Open the{' '}
          <a href="https://dev.twitch.tv/console/apps" target="_blank" rel="noreferrer">
            developer console
          </a>{' '}
          and press <b>Register Your Application</b>. Your account needs a verified email address and two-factor
          authentication.
        </li>
        <li>
          Choose any name that is not taken, the redirect URL <code>http://localhost</code>, the category{' '}
          <b>Chat Bot</b> and the client type <b>Public</b>.
        </li>
        <li>
          Press <b>Create</b>, then <b>Manage</b>, and copy the <b>Client ID</b>. It is no secret.
        </li>
      </ol>
    </>
  );
}

/** The address holds the code too, so it is no link, which a browser would show under the pointer. */
function Waiting({ role, address, code, outage }: Extract<LoginAttempt, { phase: 'waiting' }> & { role: Role }): VNode {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <p>
        {role === 'bot'
          ? "Copy the link into a private window, log in there as the bot's account, and press Activate, then Authorize."
          : 'Open Twitch, logged in as the account that you stream on, and press Activate, then Authorize.'}{' '}
        <b>Keep that window and the code off your stream.</b>
      </p>
      <div class="buttons">
        {role === 'broadcaster' && (
          <button class="primary" onClick={() => open(address, '_blank', 'noreferrer')}>
            Open Twitch
          </button>
        )}
        <CopyButton text={address}>Copy the link</CopyButton>
        <button onClick={() => setShown(!isShown)}>{isShown ? 'Hide the code' : 'Show the code'}</button>
        <button onClick={() => attempt(ask('cancelLogin', { role }))}>Cancel</button>
      </div>
      {isShown && (
        <p>
          At <code>{address.replace(/\?.*/, '')}</code>, on any device: <code class="user-code">{code}</code>
        </p>
      )}
      <Verdict tone={outage ? 'warning' : 'off'}>
        {outage ? `${outage} The bot keeps trying.` : 'Waiting for you to confirm on Twitch…'}
      </Verdict>
    </>
  );
}

function LogOut({ role, name, onClose }: { role: Role; name: string; onClose(): void }): VNode {
  const logOut = (): Promise<void> => attempt(ask('logOut', { role })).then(onClose);
  return (
    <Dialog title={`Log out ${name}?`} onClose={onClose}>
      <p>
        The bot forgets this login, and can no longer act as {name}. To end it at Twitch too, disconnect the application
        under Connections in Twitch's settings.
      </p>
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button class="danger" onClick={logOut}>
          Log out
        </button>
      </footer>
    </Dialog>
  );
}

function Account({ role, login, hasClientId }: { role: Role; login: LoginView; hasClientId: boolean }): VNode {
  const { isBusy, failure, run } = useAction();
  const [isLeaving, setLeaving] = useState(false);
  // Here, so that it outlasts a try that fails.
  const [clientId, setClientId] = useState('');
  const { name, attempt: latest } = login;
  if (latest?.phase === 'waiting') return <Waiting role={role} {...latest} />;

  const status = statusOf(STATUS_NAMES[role]);
  const failed = latest?.phase === 'failed' ? latest : undefined;
  const needsClientId = !hasClientId || failed?.fault === 'client id';
  const isAsking = isBusy || latest?.phase === 'asking';
  const start = onSubmit(() => run(() => ask('startLogin', { role, clientId: needsClientId ? clientId : undefined })));
  return (
    <>
      {status && status.state !== 'off' && <StatusVerdict status={status} />}
      {needsClientId && <Registration />}
      <form class="row" onSubmit={start}>
        {needsClientId && (
          <label class="field">
            Client ID
            <input
              required
              spellcheck={false}
              value={clientId}
              onInput={(event) => setClientId(event.currentTarget.value)}
            />
          </label>
        )}
        <button class={status?.state === 'ok' ? '' : 'primary'} disabled={isAsking}>
          {isAsking ? 'Asking Twitch…' : name ? 'Log in again' : FIRST_LOGINS[role]}
        </button>
        {name && (
          <button type="button" onClick={() => setLeaving(true)}>
            Log out
          </button>
        )}
      </form>
      <Failure text={failure ?? (failed && `${failed.cause} ${failed.fault ? REMEDIES[failed.fault] : ''}`)} />
      {isLeaving && name && <LogOut role={role} name={name} onClose={() => setLeaving(false)} />}
    </>
  );
}

export function TwitchStep({ guide: { logins, channel }, facts }: { guide: GuideView; facts: Facts }): VNode {
  const { broadcaster, bot } = logins;
  const chat = statusOf('Chat');
  const hasClientId = facts.hasClientId || (broadcaster.name ?? bot.name) !== undefined;
  const [startsOpen] = useState((bot.name ?? bot.attempt) !== undefined);
  return (
    <>
      <h2>Log in to Twitch</h2>
      <p class="faint">The bot then joins your chat, talks there, and hears of follows and channel points.</p>
      <section aria-label="Your account">
        <Account role="broadcaster" login={broadcaster} hasClientId={hasClientId} />
        {chat && chat.state !== 'off' && <StatusVerdict status={chat} />}
        {broadcaster.name && channel !== broadcaster.name && (
          <Verdict tone="warning">
            The bot is set to join {channel}, whose channel points arrive only with that login. Change the channel under
            Settings, or log in as {channel}.
          </Verdict>
        )}
      </section>
      {hasClientId && (
        <details open={startsOpen}>
          <summary>Give the bot a name of its own</summary>
          <section aria-label="The bot's account">
            <p>
              {bot.name ? (
                <>
                  Type <code>/mod {bot.name}</code> in your chat, so that Twitch lets it talk faster.
                </>
              ) : (
                'Without one, it talks as you. Make a second account on Twitch for it, and log that in here.'
              )}
            </p>
            <Account role="bot" login={bot} hasClientId />
          </section>
        </details>
      )}
    </>
  );
}
