// Lines as Twitch sends them to the channel `home`, whose room is 1.

let lineCount = 0;

function tagsOf(name, extra) {
  const tags = {
    id: `line-${++lineCount}`,
    badges: '',
    color: '',
    'display-name': name,
    'room-id': 1,
    'user-id': `id-${name}`,
    ...extra,
  };
  const escape = (value) => String(value).replaceAll(';', '\\:').replaceAll(' ', '\\s');
  return Object.entries(tags)
    .map(([key, value]) => `${key}=${escape(value)}`)
    .join(';');
}

export function chatLine(name, text, tags = {}) {
  const login = name.toLowerCase();
  return `@${tagsOf(name, tags)} :${login}!${login}@${login}.tmi.twitch.tv PRIVMSG #home :${text}`;
}

/** `params` are the `msg-param-` tags. */
export function noticeLine(kind, name, params, { text = '', tags = {} } = {}) {
  const prefixed = Object.fromEntries(Object.entries(params).map(([key, value]) => [`msg-param-${key}`, value]));
  const all = tagsOf(name, { login: name.toLowerCase(), 'msg-id': kind, ...prefixed, ...tags });
  return `@${all} :tmi.twitch.tv USERNOTICE #home${text && ` :${text}`}`;
}

export const raidLine = (name, viewerCount, tags = {}) => noticeLine('raid', name, { viewerCount }, { tags });

export const deletionLine = (name, messageId) =>
  `@login=${name.toLowerCase()};room-id=;target-msg-id=${messageId};tmi-sent-ts=${++lineCount} :tmi.twitch.tv CLEARMSG #home :gone`;

export const clearLine = () => `@room-id=1;tmi-sent-ts=${++lineCount} :tmi.twitch.tv CLEARCHAT #home`;

export function banLine(name, seconds = undefined) {
  const tags = `${seconds ? `ban-duration=${seconds};` : ''}room-id=1;target-user-id=id-${name};tmi-sent-ts=${++lineCount}`;
  return `@${tags} :tmi.twitch.tv CLEARCHAT #home :${name.toLowerCase()}`;
}
