// What the command line gives several commands.
import { join } from 'node:path';

export const DEFAULT_SCRIPTS_FOLDER = 'scripts';

export interface FolderOptions {
  readonly scripts: string;
  readonly data?: string;
}

export const dataFolderOf = ({ scripts, data }: FolderOptions): string => data ?? join(scripts, '..', 'data');
