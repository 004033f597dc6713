// What the server tells the studio's page. The page imports this file too.
import type { Status } from '../../../base/status-board.js';
import type { ScriptDescription } from '../../../core/parameters/describe.js';
import type { ScriptState } from '../../../core/scripts/script-status.js';
import type { QueueState } from '../../../features/alerts/effects/controls.js';
import type { GuideView } from '../guide/guide.js';
import type { FailedStart } from './failed-start.js';

export const STUDIO_PATH = '/studio';
export const STUDIO_API_PATH = '/studio/api';
/** Below the API's path. Its answer never ends, and has one `Update` a line. */
export const UPDATES_PATH = '/updates';
/** Needs no token: it shows that the server has it. */
export const PROOF_PATH = '/studio/proof';
export const STOP_REQUEST = 'stopBot';
export const UPLOAD_TYPE = 'application/octet-stream';
export const MOST_FEED_ENTRIES = 500;
/** Changes are gathered for this long, so that a busy chat costs few updates. */
export const GATHER_MS = 50;
/** What is kept of deleted files. `files` counts scripts and media apart, and `megabytes` is for media. */
export const TRASH_BOUNDS = { days: 30, files: 500, megabytes: 1000 };

/** A browser keeps the fragment to itself, so the token is in no request for the page. */
export const studioUrlOf = (origin: string, secret: string): string => `${new URL(STUDIO_PATH, origin).href}#${secret}`;

/** Which bot is meant: the sandbox, or the one on the stream. */
export const MODES = ['practice', 'live'] as const;
export type Mode = (typeof MODES)[number];

export interface Place {
  readonly script: string;
  readonly line: number;
}

/** A host that a script was refused, and that the streamer can allow. */
export interface HostOffer {
  readonly host: string;
  /** Ends the sentence "That is…". */
  readonly nearby?: 'on this computer' | 'on your local network';
}

/** Its text and label may be a viewer's words. */
export interface FeedLine {
  /** `test` is what the streamer sent, and `note` says why nothing came of it. */
  readonly kind: 'test' | 'note' | 'chat' | 'effect' | 'info' | 'warning' | 'error';
  readonly label?: string;
  readonly text: string;
  readonly place?: Place;
  readonly isUnsent?: boolean;
  readonly offer?: HostOffer;
}

export interface FeedEntry extends FeedLine {
  readonly id: number;
  readonly at: number;
}

export interface ScriptEntry extends ScriptDescription {
  /** `idle` is a file that the bot does not load. */
  readonly state: ScriptState | 'idle';
  /** Why it does not load. */
  readonly error?: string;
  readonly pausedHandlers?: readonly string[];
  /** Differs once the file has been written. */
  readonly stamp: string;
}

export interface BotView {
  readonly buttons: readonly string[];
  readonly icons: readonly string[];
  readonly overlayUrl: string;
  readonly isShowingAlert: boolean;
}

export interface Overview {
  readonly scriptsFolder: string;
  readonly scripts: readonly ScriptEntry[];
  readonly connections: readonly Status[];
  readonly allowedHosts: readonly string[];
  readonly queue: QueueState;
  readonly guide: GuideView;
  readonly live: BotView;
  /** Absent while the sandbox starts. */
  readonly practice?: BotView;
}

export type Update =
  /** The only one that comes when the bot did not start. */
  | { readonly type: 'failed'; readonly failure: FailedStart }
  | { readonly type: 'overview'; readonly overview: Overview }
  | { readonly type: 'moved'; readonly port: number }
  /** `isWhole` takes the place of the entries that the page has. */
  | { readonly type: 'feed'; readonly mode: Mode; readonly entries: readonly FeedEntry[]; readonly isWhole: boolean };
