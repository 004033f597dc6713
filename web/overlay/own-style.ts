import { stylesheetPath } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { fitWords } from './text.js';

const sheets = (): Element[] => [...document.querySelectorAll('.own-style')];

function refit(): void {
  document.querySelectorAll<HTMLElement>('.words').forEach(fitWords);
}

// A font loads when it is first used, which is after its text was measured.
document.fonts.addEventListener('loadingdone', refit);

/** The old overlay.css stays until the new one is there. It keeps its place too, before OBS's Custom CSS. */
export function reloadOwnStyle(): void {
  const older = sheets();
  const href = stylesheetPath(String(Date.now()));
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', className: 'own-style', href });
  link.onload = () => {
    for (const sheet of older) sheet.remove();
    refit();
  };
  link.onerror = () => link.remove();
  older[older.length - 1].after(link);
}
