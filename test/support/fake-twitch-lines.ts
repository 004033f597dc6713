// Lines as Twitch sends them to the channel `home`, whose room is 1.

function tagsOf(name, extra) {
  const tags = { badges: '', color: '', 'display-name': name, 'room-id': 1, 'user-id': `id-${name}`, ...extra };
  const escape = (value) => String(value).replaceAll(';', '\\:').replaceAll(' ', '\\s');
  return Object.entries(tags)
    .map(([key, value]) => `${key}=${escape(value)}`)
    .join(';');
}

export function chatLine(name, text, tags = {}) {
  const login = name.toLowerCase();
  return `@${tagsOf(name, { id: 'm1', ...tags })} :${login}!${login}@${login}.tmi.twitch.tv PRIVMSG #home :${text}`;
}

/** `params` are the `msg-param-` tags. */
export function noticeLine(kind, name, params, { text = '', tags = {} } = {}) {
  const prefixed = Object.fromEntries(Object.entries(params).map(([key, value]) => [`msg-param-${key}`, value]));
  const all = tagsOf(name, { login: name.toLowerCase(), 'msg-id': kind, ...prefixed, ...tags });
  return `@${all} :tmi.twitch.tv USERNOTICE #home${text && ` :${text}`}`;
}

export const raidLine = (name, viewerCount, tags = {}) => noticeLine('raid', name, { viewerCount }, { tags });
