// What the error of a request or a socket tells of its cause.
import { subscribe } from 'node:diagnostics_channel';

const INTERCEPTED = 'An antivirus program, a proxy or a Wi-Fi login page may be in between';
const WRONG_DATE = "Check this computer's date and time";

/** By the codes that Node takes from OpenSSL. The first that fits counts. */
const CERTIFICATE_FAULTS: readonly (readonly [code: RegExp, fault: string, hint: string])[] = [
  [/^CERT_HAS_EXPIRED$/, 'has expired', WRONG_DATE],
  [/^CERT_NOT_YET_VALID$/, 'is not valid yet', WRONG_DATE],
  [/^(?:ERR_TLS_CERT_ALTNAME_INVALID|HOSTNAME_MISMATCH)$/, 'is for another site', INTERCEPTED],
  [/CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^INVALID_(?:CA|PURPOSE)$/, 'is not trusted', INTERCEPTED],
];

/** No code tells them: a reset looks the same before the handshake and after. So `fetch` itself is asked. */
const connectErrors = new WeakSet<Error>();
subscribe('undici:client:connectError', (message) => connectErrors.add((message as { error: Error }).error));

/** The error and those behind it. */
function causesOf(thrown: unknown): NodeJS.ErrnoException[] {
  return thrown instanceof Error ? [thrown, ...causesOf(thrown.cause)] : [];
}

function certificateFaultIn(thrown: unknown): string | undefined {
  for (const { code } of causesOf(thrown)) {
    const [, fault, hint] = CERTIFICATE_FAULTS.find(([pattern]) => pattern.test(code ?? '')) ?? [];
    if (fault) return `its certificate ${fault} (${code}). ${hint}`;
  }
  return undefined;
}

/** If so, no byte of the request has left. */
export function failedWhileConnecting(thrown: unknown): boolean {
  return causesOf(thrown).some((cause) => connectErrors.has(cause));
}

/** Ends a sentence. It never quotes the error's message, which can hold a request. */
export function unreachable(thrown?: unknown): string {
  const fault = certificateFaultIn(thrown);
  return `Twitch cannot be reached${fault ? `, because ${fault}` : ''}`;
}

/** The private parts of the connection under twurple 8.1.4. */
interface Reconnecting {
  readonly _currentConnection?: { readonly _socket?: NodeJS.EventEmitter | null };
}

/** twurple tells that a socket has closed, but not why. Call this once it has begun to connect. */
export function onSocketError(connection: object, listener: (thrown: unknown) => void): void {
  (connection as Reconnecting)._currentConnection?._socket?.on('error', listener);
}
