/** The channel that practice and tests act on. It keeps their changes, so that a later look-up shows them. */
export class MadeUpChannel {
  title = 'One more try at the last boss';
  game = 'Hollow Knight';
  /** By title. */
  readonly rewards = new Map<string, { cost: number; is_paused?: boolean; prompt?: string }>([
    ['Hydrate', { cost: 500 }],
  ]);
  poll = { title: 'Which charm next?', options: ['Quick Slash', 'Longnail'], status: 'ACTIVE' };
  prediction = { title: 'A win this time?', options: ['Yes', 'No'], status: 'ACTIVE' };
  readonly vips = new Set(['robin']);
}

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

/** As Helix writes a time. */
export const timeText = (milliseconds: number): string => new Date(milliseconds).toISOString().replace(/\.\d+/, '');
