import { type AuthProvider, getTokenInfo, InvalidTokenError, StaticAuthProvider } from '@twurple/auth';

export const TOKEN_VARIABLE = 'TAS_TWITCH_TOKEN';

const CHAT_SCOPES = ['chat:read', 'chat:edit'];

export interface Account {
  readonly login: string;
  readonly authProvider: AuthProvider;
}

/** Why the bot cannot talk, and how to mend it. It never holds a token. */
export interface Refusal {
  readonly refusal: string;
}

/** Finds the account that the bot talks as. It rejects only if Twitch cannot be asked. */
export type SignIn = () => Promise<Account | Refusal>;

const refuse = (problem: string): Refusal => ({
  refusal: `The token in ${TOKEN_VARIABLE} ${problem}. Put a new one there and start again.`,
});

export function signInWithToken(written: string): SignIn {
  // Token pages add the prefix, and `set` in Windows keeps the quotes.
  const token = written
    .trim()
    .replace(/^["']|["']$/g, '')
    .replace(/^oauth:/i, '');
  return async () => {
    if (!/^[\x21-\x7E]+$/.test(token)) return refuse('has spaces or other characters that no token has');
    try {
      const { clientId, userName, scopes } = await getTokenInfo(token);
      if (!userName) return refuse("belongs to an app, not to a user's account");
      const missing = CHAT_SCOPES.filter((scope) => !scopes.includes(scope));
      if (missing.length > 0) return refuse(`lacks the permission ${missing.join(' and ')}`);
      return { login: userName, authProvider: new StaticAuthProvider(clientId, token, scopes) };
    } catch (thrown) {
      if (thrown instanceof InvalidTokenError) return refuse('has expired or is wrong');
      throw thrown;
    }
  };
}
