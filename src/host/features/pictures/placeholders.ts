// What a bot that fetches nothing shows. They have the sizes of Twitch's own, so that a layout holds live too.
import { isEmoteAddress } from './addresses.js';
import type { PictureFile } from './picture-file.js';

function square(side: number, shapes: string): PictureFile {
  const frame = `xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 ${side} ${side}"`;
  return { bytes: Buffer.from(`<svg ${frame}>${shapes}</svg>`), type: 'image/svg+xml', width: side, height: side };
}

const AVATAR = square(
  300,
  `<rect width="300" height="300" fill="#8f6bff"/>
   <circle cx="150" cy="118" r="56" fill="#f1ebff"/>
   <path d="M45 300a105 105 0 0 1 210 0z" fill="#f1ebff"/>`,
);

const EMOTE = square(
  112,
  `<circle cx="56" cy="56" r="52" fill="#ffc94d"/>
   <circle cx="38" cy="44" r="7" fill="#33261a"/>
   <circle cx="74" cy="44" r="7" fill="#33261a"/>
   <path d="M30 66a26 22 0 0 0 52 0z" fill="#33261a"/>`,
);

export const placeholderFor = (address: string): PictureFile => (isEmoteAddress(address) ? EMOTE : AVATAR);
