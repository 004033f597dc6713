import { problemsIn } from '../../../../diagnostics/problem.js';
import { SourceFile } from '../../../../diagnostics/source-file.js';
import { parseScript } from '../../../../parser/parse.js';
import type { JsonObject } from '../../../../stdlib/json/json-node.js';
import { UserError } from '../../../base/user-error.js';
import type { Destination } from '../destination.js';
import { type IncomingScript, placeScript } from '../place-script.js';
import { asObject, flagIn, listIn, readJsonFile, textIn } from '../read-source.js';
import type { Stepwise } from '../stepwise.js';
import { commandRemarks, stemChooser, withoutMark } from './command-names.js';
import { pointOut } from './dialect/point-out.js';
import { describeMendings, translate } from './dialect/translate.js';
import { importImagesNamedIn } from './import-images.js';

const ALERTS = ['Sub', 'Cheer', 'Raid', 'GiftSub', 'Follow'];

/** On the function's own line, so that line numbers stay. Text without that function is left as it is. */
function withAttribute(text: string, functionName: string, attribute: string): string {
  const { members } = parseScript(text).script;
  const found = members.find((one) => one.kind === 'function' && one.name.text === functionName);
  return found ? `${text.slice(0, found.span.start)}[${attribute}] ${text.slice(found.span.start)}` : text;
}

const scriptIn = (object: JsonObject, name: string): string => textIn(object, name).replace(/^\uFEFF/, '');

/** `adapt` makes the changes that the script's switches ask for. */
function placeTranslated(
  to: Destination,
  source: string,
  written: string,
  adapt: (text: string) => IncomingScript,
): void {
  const { text, mendings } = translate(written);
  const script = adapt(text);
  const path = placeScript(to, { ...script, remarks: [...script.remarks, ...describeMendings(mendings)] });
  if (!path) return;
  to.warnings.push(...problemsIn(new SourceFile(path, script.text), pointOut(script.text)));
  importImagesNamedIn(script, to, source);
}

export function* importCommands(path: string, to: Destination, source: string): Stepwise {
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
      placeTranslated(to, source, scriptIn(entry, 'ScriptText'), (shown) => {
        const text = flagIn(entry, 'Shown') ? shown : withAttribute(shown, 'HandleMessage', 'Hidden');
        return {
          name,
          text,
          isEnabled: flagIn(entry, 'Enabled'),
          remarks: commandRemarks(command, stem, text !== shown),
        };
      });
    });
    yield;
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

export function* importAlerts(path: string, to: Destination, source: string): Stepwise {
  const scriptFields = ALERTS.map((alert) => `${alert}NotificationScript`);
  const config = readJsonFile(path, scriptFields);
  for (const alert of ALERTS) {
    const name = `alerts/${alert.toLowerCase()}.tas`;
    to.attempt(name, () => {
      placeTranslated(to, source, scriptIn(config, `${alert}NotificationScript`), (text) => {
        const script = { name, text, isEnabled: flagIn(config, `${alert}NotificationEnabled`), remarks: [] };
        return alert === 'GiftSub' ? giftScript(config, script) : script;
      });
    });
    yield;
  }
}
