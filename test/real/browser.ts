import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** As in OBS. */
const AUTOPLAY_FLAG = '--autoplay-policy=no-user-gesture-required';

export function launchChromium() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'chrome.exe'].map((name) => join(folder, name)));
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('These tests need Chromium on the PATH. On Debian: apt-get install chromium');
  return chromium.launch({ executablePath, args: [...OFFLINE_FLAGS, AUTOPLAY_FLAG] });
}

/** Runs in the page, and notes in `seen` what appears, goes, starts to sound and ends. */
const RECORDER = `
  window.seen = [];
  const note = (what, details) => window.seen.push({ what, at: performance.now(), ...details });
  new MutationObserver((changes) => {
    for (const { addedNodes, removedNodes } of changes) {
      for (const node of removedNodes) if (node.classList?.contains('alert')) note('hide');
      for (const node of addedNodes) if (node.classList?.contains('alert')) note('show ' + node.textContent);
    }
  }).observe(document, { childList: true, subtree: true });
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    const name = new URL(this.src).searchParams.get('name') ?? 'speech';
    const details = () => ({ url: this.src, seconds: this.currentTime });
    for (const type of ['playing', 'ended']) this.addEventListener(type, () => note(type + ' ' + name, details()));
    window.player = this;
    return play.call(this);
  };
`;

export async function openOverlay(defer, browser, url, viewport = { width: 1920, height: 1080 }) {
  const page = await browser.newPage({ viewport });
  defer(() => page.close());
  await page.addInitScript(RECORDER);
  await page.goto(url);
  return page;
}

export const seenOn = (page) => page.evaluate('window.seen');
