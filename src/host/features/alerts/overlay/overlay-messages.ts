// What the server and the overlay page say to each other. The page imports this file too.

export const OVERLAY_PATH = '/overlay';
export const OVERLAY_SOCKET_PATH = '/overlay/socket';
export const SPEECH_PATH = '/media/speech';
/** OBS tells only of changes, so the local file passes on what it has heard. */
export const OFF_AIR_HASH = '#off-air';

/** Where a page is open: in an ordinary browser, or as a source of OBS. It is in the socket's address too. */
export const PLACES = ['browser', 'on-air', 'off-air'] as const;
export type Place = (typeof PLACES)[number];

/**
 * Beside the folders of media, so that `url(images/frame.png)` means in it what it means on the disk. A page keeps
 * what it has loaded, so each edition gives those files new addresses too.
 */
export const stylesheetPath = (edition: string): string => `/media/${edition}/overlay.css`;

export function speechUrl(alertId: string, step: number): string {
  return `${SPEECH_PATH}?${new URLSearchParams({ alert: alertId, step: String(step) })}`;
}

/** The page keeps to these, so that the server knows when an alert must be over. */
export const LONGEST_MEDIA_MS = 60_000;
export const LONGEST_MARQUEE_MS = 30_000;
export const LONGEST_LOAD_MS = 3_000;
export const LONGEST_EXIT_MS = 1_500;

export interface Media {
  /** As the script wrote it. */
  readonly name: string;
  readonly url: string;
}

export interface Picture extends Media {
  readonly isVideo: boolean;
}

/** A picture in place of the text from `start` up to `end`, which count UTF-16 units. */
export interface PlacedEmote {
  readonly start: number;
  readonly end: number;
  readonly url: string;
  readonly width: number;
  readonly height: number;
}

export interface ColoredText {
  readonly text: string;
  readonly color: string;
  /** In the order of the text. */
  readonly emotes?: readonly PlacedEmote[];
}

export type SoundStep = { readonly sound: Media } | { readonly pauseMs: number };

export interface OverlayAlert {
  readonly durationMs: number;
  /** Null for the page's own. */
  readonly image: Picture | null;
  readonly text: readonly ColoredText[];
  readonly marquee: readonly ColoredText[];
  readonly audio: readonly SoundStep[];
  /** Nothing is shown, not even the page's own image. */
  readonly isSpeechOnly?: boolean;
}

/** Played at once, beside any alert. */
export type OverlayExtra =
  | { readonly sound: Media; readonly volume: number }
  | { readonly image: Picture; readonly durationMs: number }
  | { readonly text: ColoredText; readonly durationMs: number };

export type ServerMessage =
  | { readonly type: 'extra'; readonly id: number; readonly extra: OverlayExtra }
  /** Ends the extra of this id. */
  | { readonly type: 'withdraw'; readonly id: number }
  | { readonly type: 'play'; readonly id: string; readonly alert: OverlayAlert }
  | { readonly type: 'stop' }
  /** A page plays sound until it is told otherwise. */
  | { readonly type: 'mute'; readonly isMuted: boolean }
  /** overlay.css has changed. */
  | { readonly type: 'restyle' };

export interface DoneMessage {
  readonly type: 'done';
  readonly id: string;
  /** The addresses of the media that it could not play. */
  readonly broken: readonly string[];
}

/** All that a page can say. */
export type PageMessage =
  | DoneMessage
  | { readonly type: 'moved'; readonly place: Place }
  /** It could not play the extra of this id. */
  | { readonly type: 'broken'; readonly id: number };
