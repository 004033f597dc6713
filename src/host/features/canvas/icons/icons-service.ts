import { method } from '../../../../types/declare.js';
import { defineInterface } from '../../../../types/define.js';
import { foldName } from '../../../base/files/file-system.js';
import { noLongerThan, notBlank } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { BotState, type Surroundings } from '../../../core/runs/surroundings.js';
import { snapshotName } from './addresses.js';
import { isDrawing } from './draw-layers.js';
import { ICON_UPDATE } from './effects.js';
import type { IconBoard } from './icon-board.js';

const LONGEST_NAME = 200;
const LONGEST_ARGS = 64 * 1024;

export class Icons extends BotState {
  /** A run outside a bot has none, and its requests end as effects. */
  board?: IconBoard;
}

export function iconsOf(surroundings: Surroundings): IconBoard {
  const { board } = surroundings.stateOf(Icons);
  if (!board) throw new Error('Only a bot has icons.');
  return board;
}

function checked(name: string, args: string | null): [name: string, args: string | undefined] {
  return [
    foldName(notBlank('name', name, LONGEST_NAME).trim()),
    args === null ? undefined : noLongerThan('args', args, LONGEST_ARGS),
  ];
}

/** For use inside a run. */
export function updateIcon({ board }: Icons, written: string, writtenArgs: string | null): void {
  const run = currentRun();
  const [name, args] = checked(written, writtenArgs);
  const isAnimation = isDrawing(run);
  // An animation would print a line for each frame.
  if (!isAnimation) run.add(ICON_UPDATE.of({ name, args: args ?? null }));
  run.afterCommit(() => board?.redraw(name, args, isAnimation));
}

function snapshot({ board }: Icons, written: string, writtenArgs: string | null): string {
  const run = currentRun();
  const [name, args] = checked(written, writtenArgs);
  const image = snapshotName(name, board?.nextSerial() ?? 0);
  run.add(ICON_UPDATE.of({ name, args: args ?? null, image }));
  run.afterCommit(() => board?.takeSnapshot(name, args, image));
  return image;
}

export const IconsType = defineInterface('IIcons', {
  doc: 'Redraws the images that the scripts of the canvas folder draw.',
  instanceOf: Icons,
  members: () => [
    method(
      'void Update(string name, string? args = null)',
      'Draws an icon again, with these arguments or else its last ones. Of many updates at once, the newest is drawn.',
      updateIcon,
    ),
    method(
      'string Snapshot(string name, string? args = null)',
      "Draws an icon into an image that never changes, and gives a name for an alert's `ImageOverride`.",
      snapshot,
    ),
  ],
});
