// Starter scripts have many of the commands that streamers bring along, such as !so and !uptime.
import { findEntry, foldName } from '../../../base/files/file-system.js';
import type { Table } from '../../../base/settings/read-settings.js';
import type { PlannedScript } from './plan.js';

/** A sentence for each of its commands that a script in the commands folder is named after. */
export function rivalRemarks(scriptsFolder: string, { section }: PlannedScript): string[] {
  const folder = findEntry(scriptsFolder, 'commands');
  const aliases = ((section.commands ?? []) as Table[]).flatMap((command) => (command.aliases ?? []) as string[]);
  const names = aliases.filter((alias) => /^![\p{L}\p{N}_-]+$/u.test(alias)).map((alias) => foldName(alias.slice(1)));
  return [...new Set(names)]
    .filter((name) => folder && findEntry(folder, `${name}.tas`))
    .map((name) => `commands/${name}.tas answers !${name} too: !disablescript commands/${name} switches that off.`);
}
