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
  '--no-proxy-server',
];
const NO_OTHER_HOSTS = ['MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1'];

/** As in OBS. */
const AUTOPLAY_FLAG = '--autoplay-policy=no-user-gesture-required';

export function launchChromium({ flags = [], hostRules = [] } = {}) {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'chrome.exe'].map((name) => join(folder, name)));
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('These tests need Chromium on the PATH. On Debian: apt-get install chromium');
  const hostsFlag = `--host-resolver-rules=${[...hostRules, ...NO_OTHER_HOSTS].join(', ')}`;
  return chromium.launch({ executablePath, args: [...OFFLINE_FLAGS, hostsFlag, AUTOPLAY_FLAG, ...flags] });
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
    const details = () => ({ url: this.src, seconds: this.currentTime, isMuted: this.muted });
    for (const type of ['playing', 'ended']) this['on' + type] = () => note(type + ' ' + name, details());
    window.player = this;
    return play.call(this);
  };
`;

export async function openOverlay(defer, browser, url, viewport = { width: 1920, height: 1080 }, setUp = '') {
  const page = await browser.newPage({ viewport });
  defer(() => page.close());
  await page.addInitScript(RECORDER + setUp);
  await page.goto(url);
  return page;
}

export const seenOn = (page) => page.evaluate('window.seen');

/** As OBS tells a source that it has gone on or off air. */
export const sayActive = (page, active) =>
  page.evaluate(`dispatchEvent(new CustomEvent('obsSourceActiveChanged', { detail: { active: ${active} } }))`);

/** Two seconds at least, with a tone. */
export async function recordVideo(browser, mimeType) {
  const page = await browser.newPage();
  const bytes = await page.evaluate(`(async () => {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    const audio = new AudioContext();
    const [tone, heard] = [audio.createOscillator(), audio.createMediaStreamDestination()];
    tone.connect(heard);
    tone.start();
    const stream = new MediaStream([...canvas.captureStream().getTracks(), ...heard.stream.getTracks()]);
    const recorder = new MediaRecorder(stream, { mimeType: '${mimeType}' });
    const recorded = new Promise((resolve) => (recorder.ondataavailable = resolve));
    recorder.start();
    for (let frame = 0; frame < 26; frame++) {
      Object.assign(canvas.getContext('2d'), { fillStyle: frame % 2 ? 'red' : 'blue' }).fillRect(0, 0, 300, 150);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    recorder.stop();
    return [...new Uint8Array(await (await recorded).data.arrayBuffer())];
  })()`);
  await page.close();
  return Buffer.from(bytes);
}
