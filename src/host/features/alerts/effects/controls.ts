// What scripts, moderators and the terminal can see of the queue, and do to it.

export const QUEUE_ACTIONS = ['skip', 'pause', 'resume', 'clear', 'replay'] as const;
export type QueueAction = (typeof QUEUE_ACTIONS)[number];

export interface ListedAlert {
  readonly id: string;
  /** May be a viewer's words. */
  readonly title: string;
  readonly queuedAt: number;
}

export interface QueueState {
  readonly isPaused: boolean;
  readonly playing: ListedAlert | undefined;
  /** The next first. */
  readonly waiting: readonly ListedAlert[];
  /** Those that can be replayed, the latest first. */
  readonly played: readonly ListedAlert[];
}

export const MODERATOR_COMMANDS: ReadonlyMap<string, QueueAction> = new Map([
  ['!skipalert', 'skip'],
  ['!pausealerts', 'pause'],
  ['!resumealerts', 'resume'],
  ['!clearalerts', 'clear'],
  ['!replayalert', 'replay'],
]);

/** What an action is about to do. `state` is undefined where there is no queue, as in a simulation. */
export function outcomeOf(action: QueueAction, state: QueueState | undefined): string {
  switch (action) {
    case 'skip':
      return state && !state.playing ? 'No alert is playing.' : 'Skipped the alert.';
    case 'pause':
      return 'Paused the alerts.';
    case 'resume':
      return state?.isPaused === false ? 'The alerts are not paused.' : 'Resumed the alerts.';
    case 'clear':
      return 'Cleared the alerts.';
    case 'replay':
      if (state?.played.length === 0) return 'There is no alert to replay.';
      return state?.isPaused ? 'The last alert plays again once the alerts are resumed.' : 'Replaying the last alert.';
  }
}
