// Whether this page is a source of OBS, and on air.
import { OFF_AIR_HASH, type Place } from '../../src/host/features/alerts/overlay/overlay-messages.js';

let isActive = location.hash === OFF_AIR_HASH ? false : undefined;
// It may no longer hold when the page is refreshed.
history.replaceState(null, '', location.pathname + location.search);

export function currentPlace(): Place {
  if (isActive === undefined && !('obsstudio' in window)) return 'browser';
  // OBS cannot be asked, and tells only of changes. Until then, a source that it shows nowhere is surely off air.
  return (isActive ?? !document.hidden) ? 'on-air' : 'off-air';
}

export function watchPlace(onChange: () => void): void {
  document.addEventListener('visibilitychange', onChange);
  addEventListener('obsSourceActiveChanged', (event) => {
    isActive = (event as CustomEvent<{ active: boolean }>).detail.active;
    onChange();
  });
}
