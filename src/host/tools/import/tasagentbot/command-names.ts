import { foldName } from '../../../base/files/file-system.js';
import { safeFileName } from '../destination.js';

export const withoutMark = (scriptName: string): string => scriptName.trim().replace(/^!+/, '');
const stemOf = (command: string): string => safeFileName(command.replace(/\s/g, '').replace(/^!+/, ''));

/** Gives each command a file's name of its own. Those that are fit as they are have first claim to theirs. */
export function stemChooser(commands: readonly string[]): (command: string) => string {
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

export function commandRemarks(command: string, stem: string, isHidden: boolean): (string | false)[] {
  return [
    stem !== command && `It was named "${command}", and now answers !${stem}.`,
    isHidden && 'It is hidden from !commands.',
  ];
}
