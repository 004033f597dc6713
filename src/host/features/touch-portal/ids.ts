// Touch Portal saves these in the user's pages, so none of them may ever change.

export const PLUGIN_ID = 'tascript';

export const PRESS_ACTION = 'tascript.press';
export const BUTTON_FIELD = 'tascript.press.button';

export const REDRAW_ACTION = 'tascript.redraw';
export const ICON_FIELD = 'tascript.redraw.icon';
export const ARGUMENTS_FIELD = 'tascript.redraw.arguments';

/** Ids are written into texts like `${value:ID}`, so other characters are spelt as numbers. No two names share an id. */
export function stateIdOf(iconName: string): string {
  const spelt = iconName.replace(/[^a-z0-9-]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
  return `tascript.icon.${spelt}`;
}
