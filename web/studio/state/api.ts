import type { Requests } from '../../../src/host/tools/studio/requests.js';
import { MEND_PATH, type MendOrder, type MendOutcome } from '../../../src/host/tools/studio/state/failed-start.js';
import { STUDIO_API_PATH, UPLOAD_TYPE } from '../../../src/host/tools/studio/state/messages.js';
import { recall, remember } from './storage.js';
import { takingTurns } from './turns.js';

const TOKEN_KEY = 'studio token';

export type InputOf<Name extends keyof Requests> = Parameters<Requests[Name]['answer']>[0];
export type AnswerOf<Name extends keyof Requests> = Awaited<ReturnType<Requests[Name]['answer']>>;

let token = recall<string>(TOKEN_KEY) ?? '';
/** What came with the token from the studio on another port. */
let luggage: string | undefined;

/** It leaves the address bar at once, since that may be on stream. */
function takeToken(): void {
  const given = /^#([\w-]{32,})(?:\/(.+))?$/.exec(location.hash);
  if (!given) return;
  [, token, luggage] = given;
  remember(TOKEN_KEY, token);
  history.replaceState(null, '', location.pathname);
}

takeToken();
addEventListener('hashchange', takeToken);

export function addressOn(port: number, packed: string): string {
  return Object.assign(new URL(location.href), { port, hash: `${token}/${encodeURIComponent(packed)}` }).href;
}

/** Gives it once. */
export function takeLuggage(): string | undefined {
  const packed = luggage && decodeURIComponent(luggage);
  luggage = undefined;
  return packed;
}

export function call(path: string, options: RequestInit, contentType = 'application/json'): Promise<Response> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': contentType };
  return fetch(STUDIO_API_PATH + path, { ...options, headers });
}

function missBot(): never {
  throw new Error('The bot does not answer. Is it still running?');
}

async function answerIn<Answer>(response: Response): Promise<Answer> {
  const reply = (await response.json().catch(missBot)) as { answer: Answer; error?: string };
  if (reply.error !== undefined) throw new Error(reply.error);
  return reply.answer;
}

const respond = (name: string, input: object): Promise<Response> =>
  call(`/${name}`, { method: 'POST', body: JSON.stringify(input) }).catch(missBot);

async function post<Name extends keyof Requests>(name: Name, input: InputOf<Name>): Promise<AnswerOf<Name>> {
  return answerIn<AnswerOf<Name>>(await respond(name, input));
}

/** For a request that is declared with `upload`. */
export async function sendFile<Name extends keyof Requests>(
  name: Name,
  input: InputOf<Name>,
  file: Blob,
): Promise<AnswerOf<Name>> {
  const path = `/${name}?input=${encodeURIComponent(JSON.stringify(input))}`;
  return answerIn<AnswerOf<Name>>(await call(path, { method: 'POST', body: file }, UPLOAD_TYPE).catch(missBot));
}

/** For a request that answers with a `Download`. */
export async function fetchFile<Name extends keyof Requests>(name: Name, input: InputOf<Name>): Promise<Blob> {
  const response = await respond(name, input);
  return response.ok ? response.blob().catch(missBot) : answerIn(response);
}

/** For the page of a failed start. */
export async function orderMend(order: MendOrder): Promise<MendOutcome> {
  return answerIn(await call(MEND_PATH, { method: 'POST', body: JSON.stringify(order) }).catch(missBot));
}

/** They change nothing, so they need not wait for what does. */
const QUESTIONS: readonly (keyof Requests)[] = [
  'diagnose',
  'complete',
  'hover',
  'signatures',
  'explain',
  'browseData',
  'listBackups',
  'backUp',
  'readManual',
];
/** They end what others are waiting for. */
const INTERRUPTIONS: readonly (keyof Requests)[] = ['restartPractice', 'stopEntry', 'stopBot'];

/** They wait for OBS or a long import, and the order in which they arrive does not matter. */
const SLOW_ONES: readonly (keyof Requests)[] = [
  'connectObs',
  'explainObsSilence',
  'obsScenes',
  'addOverlay',
  'importTasagentbot',
];

const inTurn = takingTurns();
const inPracticeTurn = takingTurns();
/** While practice hangs, questions sent side by side would use up the six connections that a browser allows. */
const inQuestionTurn = takingTurns();

const nothing = (): Promise<void> => Promise.resolve();

/** Practice waits for a save, but a save or a live alert never waits for practice, which may hang. */
function afterLiveAndPractice<T>(action: () => Promise<T>): Promise<T> {
  const earlier = inTurn(nothing);
  return inPracticeTurn(() => earlier.then(action));
}

function isForPractice(name: keyof Requests, input: object): boolean {
  if ('mode' in input) return input.mode === 'practice';
  return QUESTIONS.includes(name) || name === 'loadDrafts' || name === 'skipPreview';
}

/** Requests that are sent side by side can overtake each other. What this throws has a message for the streamer. */
export function ask<Name extends keyof Requests>(name: Name, input: InputOf<Name>): Promise<AnswerOf<Name>> {
  const send = (): Promise<AnswerOf<Name>> => post(name, input);
  if (INTERRUPTIONS.includes(name) || SLOW_ONES.includes(name)) return send();
  if (QUESTIONS.includes(name)) return isForPractice(name, input) ? inQuestionTurn(send) : send();
  const takeTurn = isForPractice(name, input) ? afterLiveAndPractice : inTurn;
  // An entry may wait for an event that the test panel has yet to fire, so it holds up nothing.
  return name === 'evaluate' ? takeTurn(nothing).then(send) : takeTurn(send);
}
