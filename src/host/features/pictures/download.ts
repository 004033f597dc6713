import { readAtMost } from '../../base/read-at-most.js';
import { standInPort } from '../twitch/login/addresses.js';
import { PICTURE_HOST, pictureAddress } from './addresses.js';
import { checkedPicture, type PictureFile } from './picture-file.js';

const MOST_MEGABYTES = 4;
const MOST_REDIRECTS = 3;
const HEADERS = { accept: 'image/png, image/jpeg, image/gif', 'user-agent': 'TAScript' };

function sourceOf(address: string): string {
  const port = standInPort();
  return port ? address.replace(`https://${PICTURE_HOST}`, `http://127.0.0.1:${port}/pictures`) : address;
}

/** All that Node says of a broken connection is "fetch failed" or "terminated". */
function failAsUnreachable(): never {
  throw new Error('Twitch cannot be reached.');
}

async function readBody({ body }: Response): Promise<Buffer> {
  const bytes = await readAtMost(body ?? [], MOST_MEGABYTES * 1024 * 1024).catch(failAsUnreachable);
  if (!bytes) throw new Error(`It is larger than ${MOST_MEGABYTES} MB.`);
  return bytes;
}

/** `first` is from `pictureAddress`. A failure's message says why, in a sentence. */
export async function download(first: string, signal: AbortSignal): Promise<PictureFile> {
  let address = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const options = { headers: HEADERS, redirect: 'manual', signal } as const;
    const answer = await fetch(sourceOf(address), options).catch(failAsUnreachable);
    const { status, headers } = answer;
    if (status === 200) return checkedPicture(await readBody(answer));
    await answer.body?.cancel();
    const location = status >= 300 && status < 400 && headers.get('location');
    if (!location) throw new Error(status === 404 ? 'Twitch has no such picture.' : `Twitch says "error ${status}".`);
    const next = pictureAddress(location, address);
    if (!next) throw new Error(`It redirects away from ${PICTURE_HOST}.`);
    address = next;
  }
  throw new Error(`It redirects more than ${MOST_REDIRECTS} times.`);
}
