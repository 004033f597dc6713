// The sub-actions that reach chat, OBS, files and the web.
import { call, cph, quoted } from './csharp.js';
import { textCode, textOf, wholeOf } from './text.js';
import type { Translator, Translators } from './translation.js';

const COLORS = ['', 'blue', 'green', 'orange', 'purple'] as const;
const LOG_LEVELS = ['Verbose', 'Debug', 'Info', 'Warn', 'Error'] as const;

/** A member of `CPH` whose parameters are text fields. */
function withTexts(member: string, ...names: string[]): Translator {
  return (fields) => [cph(member, ...names.map((name) => textOf(fields, name)))];
}

const ACTION_MARK = /^\/me /;

const chat: Translator = (fields) => {
  const text = fields.text('text');
  return [cph(ACTION_MARK.test(text) ? 'SendAction' : 'SendMessage', textCode(text.replace(ACTION_MARK, '')))];
};

const reply: Translator = (fields) => {
  const text = fields.text('text').replace(ACTION_MARK, '');
  return [cph('TwitchReplyToMessage', textCode(text), textCode(fields.text('replyId') || '%msgId%'))];
};

const announce: Translator = (fields) => {
  const color = fields.choice('color', COLORS);
  return [cph('TwitchAnnounce', textOf(fields, 'text'), color ? `color: "${color}"` : undefined)];
};

const showSource: Translator = (fields) => {
  const place = [textOf(fields, 'sceneName'), textOf(fields, 'sourceName')];
  const toggle = `${cph('ObsSetSourceVisibilityState', ...place, '2')} // Toggles it.`;
  return [fields.choice('state', [cph('ObsShowSource', ...place), cph('ObsHideSource', ...place), toggle])];
};

/** A filter without a source is the scene's own. */
const showFilter: Translator = (fields) => {
  const member = fields.choice('state', ['ObsShowFilter', 'ObsHideFilter', 'ObsToggleFilter']);
  const source = fields.text('sourceName') ? textOf(fields, 'sourceName') : undefined;
  return [cph(member, textOf(fields, 'sceneName'), source, textOf(fields, 'filterName'))];
};

const showPage: Translator = (fields, translation, step) => {
  if (/^\s*file:/i.test(fields.text('url'))) {
    translation.remark('It sends a Browser source to a `file:` address, which scripts may not do.');
  }
  return withTexts('ObsSetBrowserSource', 'sceneName', 'sourceName', 'url')(fields, translation, step);
};

const playSound: Translator = (fields, translation) => {
  const volume = Math.min(Math.max(fields.number('volume', 1), 0), 100);
  const waiting = fields.flag('finishBeforeContinuing') ? 'finishBeforeContinuing: true' : undefined;
  translation.remark(`It needs the sound ${fields.text('soundFile').split(/[\\/]/).at(-1)} in the sounds folder.`);
  return [cph('PlaySound', textOf(fields, 'soundFile'), volume === 1 ? undefined : `${volume}f`, waiting)];
};

const writeFile: Translator = (fields) => {
  const [file, text] = [textOf(fields, 'file'), fields.text('text')];
  if (fields.flag('append')) return [`${call('File.AppendAllText', file, textCode(`${text}\r\n`))};`];
  return [`${call('File.WriteAllText', file, textCode(text))};`];
};

/** `helper` names the lines `usualName`, unless the sub-action has a name of its own. */
function readingLines(helper: string, usualName: string, hasCount: boolean): Translator {
  return (fields, translation) => {
    if (fields.flag('parseVariables')) translation.remark('Left out: filling in %arguments% in the lines of a file.');
    const name = textCode(fields.text('variableName') || usualName);
    const count = hasCount ? (fields.text('count') ? wholeOf(fields, 'count') : '1') : undefined;
    return [`${call(helper, textOf(fields, 'file'), name, count, `isTyped: ${fields.flag('autoType')}`)};`];
  };
}

const fetchUrl: Translator = (fields) => {
  const headers = fields.object('headers');
  const pairs = Object.keys(headers.values).map((name) => `(${quoted(name)}, ${textOf(headers, name)})`);
  const text = call('Fetch', textOf(fields, 'url'), ...pairs);
  const name = textOf(fields, 'variableName');
  if (fields.flag('parseAsJson')) return [`${call('SetFromJson', name, call('JToken.Parse', text))};`];
  return [cph('SetArgument', name, fields.flag('autoType') ? call('Typed', text) : text)];
};

const log: Translator = (fields) => {
  const level = fields.has('logLevel') ? fields.choice('logLevel', LOG_LEVELS) : 'Info';
  return [cph(`Log${level}`, textOf(fields, 'message'))];
};

export const OUTPUT_STEPS: Translators = {
  1: playSound,
  3: writeFile,
  5: readingLines('ReadRandomLines', 'randomLine', true),
  10: chat,
  15: withTexts('SetChannelTitle', 'title'),
  17: withTexts('CreateStreamMarker', 'description'),
  23: announce,
  30: showSource,
  34: withTexts('ObsSetScene', 'sceneName'),
  35: showFilter,
  38: showPage,
  39: withTexts('ObsSetGdiText', 'sceneName', 'sourceName', 'text'),
  47: showFilter,
  560: reply,
  1006: readingLines('ReadLines', 'line', false),
  1007: fetchUrl,
  1020: log,
};
