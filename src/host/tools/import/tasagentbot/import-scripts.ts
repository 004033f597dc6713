import { parseScript } from '../../../../parser/parse.js';
import type { JsonObject } from '../../../../stdlib/json/json-node.js';
import { foldName } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { type Destination, safeFileName } from '../destination.js';
import { type IncomingScript, placeScript } from '../place-script.js';
import { asObject, flagIn, listIn, readJsonFile, textIn } from '../read-source.js';

const ALERTS = ['Sub', 'Cheer', 'Raid', 'GiftSub', 'Follow'];

/** On the function's own line, so that line numbers stay. Text without that function is left as it is. */
function withAttribute(text: string, functionName: string, attribute: string): string {
  const { members } = parseScript(text).script;
  const found = members.find((one) => one.kind === 'function' && one.name.text === functionName);
  return found ? `${text.slice(0, found.span.start)}[${attribute}] ${text.slice(found.span.start)}` : text;
}

const scriptIn = (object: JsonObject, name: string): string => textIn(object, name).replace(/^\uFEFF/, '');

const withoutMark = (scriptName: string): string => scriptName.trim().replace(/^!+/, '');
const stemOf = (command: string): string => safeFileName(command.replace(/\s/g, '').replace(/^!+/, ''));

/** Gives each command a file's name of its own. Those that are fit as they are have first claim to theirs. */
function stemChooser(commands: readonly string[]): (command: string) => string {
  const reserved = new Set(commands.filter((command) => stemOf(command) === command).map(foldName));
  const given = new Set<string>();
  return (command) => {
    const isTaken = (stem: string): boolean =>
      given.has(foldName(stem)) || (stem !== command && reserved.has(foldName(stem)));
    let stem = stemOf(command);
    for (let number = 2; isTaken(stem); number++) stem = `${stemOf(command)}${number}`;
    given.add(foldName(stem));
    return stem;
  };
}

export function importCommands(path: string, to: Destination): void {
  const entries: { readonly command: string; readonly entry: JsonObject }[] = [];
  for (const [index, node] of listIn(readJsonFile(path, ['ScriptedCommands']), 'ScriptedCommands').entries()) {
    to.attempt(`command ${index + 1}`, () => {
      const entry = asObject('It', node);
      const command = withoutMark(textIn(entry, 'ScriptName'));
      if (command === '') throw new UserError('It has no ScriptName.');
      entries.push({ command, entry });
    });
  }
  const chooseStem = stemChooser(entries.map(({ command }) => command));
  for (const { command, entry } of entries) {
    const stem = chooseStem(command);
    const name = `commands/${stem}.tas`;
    to.attempt(name, () => {
      const written = scriptIn(entry, 'ScriptText');
      const text = flagIn(entry, 'Shown') ? written : withAttribute(written, 'HandleMessage', 'Hidden');
      const remarks = [
        stem !== command && `It was named "${command}", and now answers !${stem}.`,
        text !== written && 'It is hidden from !commands.',
      ];
      placeScript(to, { name, text, isEnabled: flagIn(entry, 'Enabled'), remarks });
    });
  }
}

/** TASagentBot has two switches for the one gift script, so half of it may have to be off. */
function giftScript(config: JsonObject, whole: IncomingScript): IncomingScript {
  if (flagIn(config, 'AnonGiftSubNotificationEnabled', whole.isEnabled) === whole.isEnabled) return whole;
  const [silent, gifts] = whole.isEnabled ? ['GetAnonAlertData', 'anonymous gifts'] : ['GetAlertData', 'named gifts'];
  const filtered = withAttribute(whole.text, silent, 'Filter(nameof(ShowsTheseGifts))');
  if (filtered === whole.text) return whole;
  const lines = ['', '', `// Change false to true for alerts on ${gifts}.`, 'bool ShowsTheseGifts() => false;', ''];
  const text = filtered + lines.join(filtered.includes('\r\n') ? '\r\n' : '\n');
  return { ...whole, text, isEnabled: true, remarks: [`Alerts on ${gifts} are off: see its last line.`] };
}

export function importAlerts(path: string, to: Destination): void {
  const scriptFields = ALERTS.map((alert) => `${alert}NotificationScript`);
  const config = readJsonFile(path, scriptFields);
  for (const alert of ALERTS) {
    const name = `alerts/${alert.toLowerCase()}.tas`;
    to.attempt(name, () => {
      const text = scriptIn(config, `${alert}NotificationScript`);
      const script = { name, text, isEnabled: flagIn(config, `${alert}NotificationEnabled`), remarks: [] };
      placeScript(to, alert === 'GiftSub' ? giftScript(config, script) : script);
    });
  }
}
