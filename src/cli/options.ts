// What the command line gives each command.
import { join } from 'node:path';

export const DEFAULT_SCRIPTS_FOLDER = 'scripts';

export interface StartOptions {
  readonly scripts: string;
  readonly data?: string;
  readonly port?: number;
  /** A login, in lower case. */
  readonly channel?: string;
}

export interface LoginOptions {
  readonly scripts: string;
  readonly data?: string;
  readonly bot?: boolean;
}

export interface ImportOptions {
  readonly scripts: string;
  readonly data?: string;
}

export interface DataOptions extends ImportOptions {
  readonly overwrite?: boolean;
}

export const dataFolderOf = ({ scripts, data }: StartOptions | LoginOptions): string =>
  data ?? join(scripts, '..', 'data');

export interface InitOptions {
  /** The scripts folder to write: `--scripts`, or else `scripts` inside DIR. */
  readonly scripts: string;
}

export interface ReplOptions {
  readonly scripts: string;
}

export interface CheckOptions {
  readonly paths: readonly string[];
  readonly json?: boolean;
}

export interface TestOptions {
  readonly scripts: string;
  /** A part of the name of a test or of its file. */
  readonly filter?: string;
}

export interface RunOptions {
  readonly file: string;
  readonly args: readonly string[];
  /** In seconds. */
  readonly timeout?: number;
}

export interface DrawOptions {
  readonly file: string;
  readonly out: string;
  readonly size?: string;
  readonly args: string;
  readonly watch?: boolean;
}

export interface SimulateOptions {
  /** Standard input if absent. */
  readonly file?: string;
  readonly scripts: string;
  readonly data?: string;
  readonly seed?: number;
  readonly explain?: boolean;
  readonly json?: boolean;
}
