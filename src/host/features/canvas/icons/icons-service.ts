import { method } from '../../../../types/declare.js';
import { defineInterface } from '../../../../types/define.js';
import { foldName } from '../../../base/files/file-system.js';
import { currentRun, type Surroundings } from '../../../core/runs/run.js';
import { noLongerThan, notBlank } from '../../../core/members/arguments.js';
import { snapshotName } from './addresses.js';

const LONGEST_NAME = 200;
const LONGEST_ARGS = 64 * 1024;

export interface IconRequests {
  /** Whether the run at hand is a layer's `Draw`. */
  readonly isDrawing: boolean;
  redraw(name: string, args: string | undefined): void;
  /** Different for each snapshot. */
  nextSerial(): number;
  takeSnapshot(name: string, args: string | undefined, image: string): void;
}

/** A run outside a bot has none, and its requests end as effects. */
export const iconRequestsOf = new WeakMap<Surroundings, IconRequests>();

function checked(name: string, args: string | null): [name: string, args: string | undefined] {
  return [
    foldName(notBlank('name', name, LONGEST_NAME).trim()),
    args === null ? undefined : noLongerThan('args', args, LONGEST_ARGS),
  ];
}

/** For use inside a run. */
export function updateIcon(written: string, writtenArgs: string | null): void {
  const run = currentRun();
  const [name, args] = checked(written, writtenArgs);
  const requests = iconRequestsOf.get(run.surroundings);
  // An animation would print a line for each frame.
  if (!requests?.isDrawing) run.add({ effect: 'icon', name, args: args ?? null });
  run.afterCommit(() => requests?.redraw(name, args));
}

function snapshot(written: string, writtenArgs: string | null): string {
  const run = currentRun();
  const [name, args] = checked(written, writtenArgs);
  const requests = iconRequestsOf.get(run.surroundings);
  const image = snapshotName(name, requests?.nextSerial() ?? 0);
  run.add({ effect: 'icon', name, args: args ?? null, image });
  run.afterCommit(() => requests?.takeSnapshot(name, args, image));
  return image;
}

class Icons {}

const IconsType = defineInterface('IIcons', {
  doc: 'Redraws the images that the scripts of the canvas folder draw.',
  instanceOf: Icons,
  members: () => [
    method(
      'void Update(string name, string? args = null)',
      'Draws an icon again, with these arguments or else its last ones. Of many updates at once, the newest is drawn.',
      (_icons: Icons, name: string, args: string | null) => updateIcon(name, args),
    ),
    method(
      'string Snapshot(string name, string? args = null)',
      "Draws an icon into an image that never changes, and gives a name for an alert's `ImageOverride`.",
      (_icons: Icons, name: string, args: string | null) => snapshot(name, args),
    ),
  ],
});

export const ICONS_SERVICE = { name: 'icons', type: IconsType, value: new Icons() };
