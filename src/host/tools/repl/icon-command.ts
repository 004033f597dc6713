import type { IconBoard } from '../../features/canvas/icons/icon-board.js';

export const ICON_COMMAND = { usage: ':icon [NAME [ARGS]]', doc: 'list the icons, or draw one again' };

/** `text` is what follows `:icon`. A wrong name gives a `UserError`. */
export function obeyIconCommand(icons: IconBoard, text: string, say: (text: string) => void): void {
  const [name] = text.trim().split(/\s/, 1);
  if (name !== '') icons.update(name, text.trim().slice(name.length).trim() || null);
  else say(icons.names.join('\n') || 'There are no icons. Each script in the canvas folder is one.');
}
