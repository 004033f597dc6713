// A script never holds the streamer's token. It gets a placeholder, which the bot exchanges as a request leaves.
import { fail } from '../../../../runtime/failures.js';
import { type MemberDeclaration, property } from '../../../../types/declare.js';
import { placesOf } from '../../../base/settings/read-settings.js';
import { withoutExtension } from '../../../core/folder/scan-folder.js';
import { currentRun } from '../../../core/runs/run.js';
import type { HttpRequest } from '../../http/effects.js';
import type { Signer } from '../../http/signing.js';
import { TwitchDesk } from '../../twitch/asking/twitch-desk.js';
import { helixAddress } from '../../twitch/login/addresses.js';
import { TWITCH_SETTINGS } from '../../twitch/settings.js';
import type { ActionBoard } from '../actions/action-board.js';
import { ALLOWED_TOKEN, mayUseToken, TOKEN_PLACEHOLDER } from '../reach/token-rules.js';

const HELIX = 'https://api.twitch.tv/helix/';
/** For a bot without a login. */
const MADE_UP_CLIENT_ID = 'made-up-client-id';

const isSignable = ({ url, headers }: HttpRequest): boolean =>
  url.startsWith(HELIX) && headers.authorization?.trim().replace(/^bearer +/i, '') === TOKEN_PLACEHOLDER;

function refuse(message: string): never {
  return fail('UnauthorizedAccessException', message);
}

export class TokenSigner implements Signer {
  constructor(private readonly board: ActionBoard) {}

  admit(request: HttpRequest): void {
    const { url, headers, body } = request;
    if (![url, body, ...Object.values(headers)].some((text) => text?.includes(TOKEN_PLACEHOLDER))) return;
    if (!isSignable(request)) {
      refuse(`The Twitch token can go only to ${HELIX}, as the header "Authorization: Bearer …".`);
    }
    const { owner, surroundings } = currentRun();
    const scripts = [owner.name, ...this.board.guestsOf(owner)];
    const others = scripts.filter((script) => !mayUseToken(script, surroundings.settings));
    if (others.length === 0) return;
    const names = [...new Set(others.map((script) => `"${withoutExtension(script.replace(/ \(.*\)$/s, ''))}"`))].join(
      ', ',
    );
    const places = placesOf(ALLOWED_TOKEN, 'twitchToken');
    refuse(`This script may not use your Twitch login. To let it, add ${names} to ${places}.`);
  }

  async sign(request: HttpRequest): Promise<HttpRequest> {
    if (!isSignable(request)) return request;
    const { line } = this.board.surroundings.stateOf(TwitchDesk);
    if (!line) throw new Error('Only the live bot is logged in to Twitch.');
    if (request.method !== 'GET' && line.isTest()) throw new Error('A test event changes nothing on Twitch.');
    const { token, clientId } = await line.credentials();
    const headers = { ...request.headers, authorization: `Bearer ${token}`, 'client-id': clientId };
    return { ...request, url: helixAddress(request.url.slice(HELIX.length)), headers, stopsAtRedirect: true };
  }
}

function clientIdOf({ surroundings: { stateOf, settings } }: ActionBoard): string {
  const account = stateOf(TwitchDesk).line?.accountOf('broadcaster');
  return account?.clientId ?? TWITCH_SETTINGS.of(settings).clientId ?? MADE_UP_CLIENT_ID;
}

export const tokenMembers = (): MemberDeclaration[] => [
  property(
    'string TwitchOAuthToken',
    "A placeholder, which becomes your token in a request to Twitch's API if tas.toml allows that.",
    () => TOKEN_PLACEHOLDER,
  ),
  property('string TwitchClientId', 'The Client ID of your Twitch application, which is no secret.', clientIdOf),
];
