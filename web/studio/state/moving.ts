// To a browser, another port is another site, with a storage of its own. So the page takes its unsaved text along.
import { addressOn, takeLuggage } from './api.js';
import { keysAfter, recall, remember } from './storage.js';
import { notice, page, type Page } from './view.js';

/** How the keys of what is kept about scripts start. */
const PREFIX = 'studio "';
/** Firefox opens none that is longer. */
const LONGEST_ADDRESS = 1_000_000;

interface Luggage {
  readonly page: Page;
  readonly stored: readonly [key: string, value: unknown][];
}

export function moveTo(port: number): void {
  const keys = keysAfter(PREFIX).map((rest) => PREFIX + rest);
  const luggage: Luggage = { page: page.peek(), stored: keys.map((key) => [key, recall(key)]) };
  const address = addressOn(port, JSON.stringify(luggage));
  if (address.length > LONGEST_ADDRESS) {
    notice.value = `The bot has moved to port ${port}, and your unsaved text is too long to go along. Copy it, and then open the studio again.`;
    return;
  }
  // It would come back out of date if the bot returned to this port.
  addEventListener('pagehide', () => keys.forEach((key) => remember(key, undefined)));
  location.replace(address);
}

/** Any site can link here with luggage, so call this only once the bot has accepted the token that came with it. */
export function unpack(): void {
  const packed = takeLuggage();
  if (!packed) return;
  const luggage = JSON.parse(packed) as Luggage;
  for (const [key, value] of luggage.stored) remember(key, value);
  page.value = luggage.page;
}
