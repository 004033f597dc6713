import { statsOf } from '../host/files/file-system.js';
import { UserError } from '../host/user-error.js';

export function requireScriptsFolder(path: string): void {
  if (statsOf(path)?.isDirectory()) return;
  throw new UserError(`There is no scripts folder at ${path}. Name one with --scripts, or make one with \`tas init\`.`);
}
