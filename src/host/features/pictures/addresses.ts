export const PICTURE_HOST = 'static-cdn.jtvnw.net';
export const PICTURES_PATH = '/media/pictures';
export const ONLY_FROM_TWITCH = `Pictures are fetched only from Twitch, at https://${PICTURE_HOST}/.`;
export const SAVE_OTHERS = 'Save any other in the images folder.';

const ORIGIN = `https://${PICTURE_HOST}`;
const EMOTES = `${ORIGIN}/emoticons/v2/`;
const LONGEST_ADDRESS = 260;

/** No file can have such a name, since Windows allows no colon in one. */
export const isWebAddress = (name: string): boolean => /^\s*https?:\/\//i.test(name);

/** The one spelling of a picture's address. Undefined unless it is on Twitch's picture host. */
export function pictureAddress(written: string, base?: string): string | undefined {
  if (written.length > LONGEST_ADDRESS || !URL.canParse(written, base)) return undefined;
  const { origin, pathname, search } = new URL(written, base);
  return origin === ORIGIN && pathname.startsWith('/') ? ORIGIN + pathname + search : undefined;
}

export const isEmoteId = (id: unknown): id is string => typeof id === 'string' && /^[\w-]{1,100}$/.test(id);

/** The largest size, and moving if the emote moves. */
export const emoteAddress = (id: string): string => `${EMOTES}${id}/default/dark/3.0`;

export const isEmoteAddress = (address: string): boolean => address.startsWith(EMOTES);

/** Where the overlay gets a picture that the bot holds. */
export const servedUrl = (address: string): string => `${PICTURES_PATH}?${new URLSearchParams({ name: address })}`;
