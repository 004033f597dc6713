// Twitch's login server. Tokens travel in bodies and headers, and no error from here quotes a request.
import * as z from 'zod';
import { keepSecret, withoutSecrets } from '../../../base/secrets.js';
import { unreachable } from '../sending/failures.js';
import { ANSWER_MS, oauthAddress } from './addresses.js';

/** Twitch said no, and would again. The message is its own. */
export class OAuthRefusal extends Error {}

export const SECRET = z.string().regex(/^[\x21-\x7E]{8,}$/);

const REFUSAL = z.object({ message: z.string() });
const GRANT = z.object({ access_token: SECRET, refresh_token: SECRET });
const VALIDATION = z.object({
  user_id: z.string(),
  login: z.string(),
  scopes: z.array(z.string()).nullish(),
  expires_in: z.number(),
});
const DEVICE_CODE = z.object({
  device_code: SECRET,
  user_code: z.string(),
  verification_uri: z.string(),
  expires_in: z.number(),
  interval: z.number(),
});

export type Grant = z.infer<typeof GRANT>;
export type Validation = z.infer<typeof VALIDATION>;
export type DeviceCode = z.infer<typeof DEVICE_CODE>;

async function ask<Answer>(path: string, request: RequestInit, schema: z.ZodType<Answer>): Promise<Answer> {
  const signal = AbortSignal.timeout(ANSWER_MS);
  const response = await fetch(oauthAddress(path), { ...request, signal, redirect: 'error' }).catch(
    (thrown: unknown) => {
      throw new Error(`${unreachable(thrown)}.`);
    },
  );
  const body: unknown = await response.json().catch(() => undefined);
  const answer = schema.safeParse(body);
  if (response.ok && answer.success) return answer.data;
  // A hotel's or a proxy's own error page must not pass for Twitch's verdict on a token.
  const refusal = REFUSAL.safeParse(body);
  if (refusal.success && [400, 401, 403, 404].includes(response.status)) {
    throw new OAuthRefusal(withoutSecrets(refusal.data.message));
  }
  throw new Error(`${unreachable()}.`);
}

const form = (fields: Record<string, string>): RequestInit => ({ method: 'POST', body: new URLSearchParams(fields) });

async function askForGrant(fields: Record<string, string>): Promise<Grant> {
  const grant = await ask('token', form(fields), GRANT);
  keepSecret(grant.access_token, grant.refresh_token);
  return grant;
}

export function validate(accessToken: string): Promise<Validation> {
  return ask('validate', { headers: { authorization: `OAuth ${accessToken}` } }, VALIDATION);
}

/** It spends the refresh token. A public client sends no secret, not even an empty one. */
export function refresh(clientId: string, refreshToken: string): Promise<Grant> {
  return askForGrant({ client_id: clientId, grant_type: 'refresh_token', refresh_token: refreshToken });
}

export async function requestDeviceCode(clientId: string, scopes: readonly string[]): Promise<DeviceCode> {
  const code = await ask('device', form({ client_id: clientId, scopes: scopes.join(' ') }), DEVICE_CODE);
  keepSecret(code.device_code);
  return code;
}

export function redeemDeviceCode(clientId: string, scopes: readonly string[], deviceCode: string): Promise<Grant> {
  return askForGrant({
    client_id: clientId,
    scopes: scopes.join(' '),
    device_code: deviceCode,
    grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
  });
}
