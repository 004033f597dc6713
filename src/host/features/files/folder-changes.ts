import { mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { causeOf, isFolder, pathKeyOf } from '../../base/files/file-system.js';
import type { Surroundings } from '../../core/runs/surroundings.js';

const MOST_FOLDERS_A_RUN = 100;

export interface FolderChange {
  readonly path: string;
  readonly isMade: boolean;
}

/** The name, straight inside the folder, that the path starts with, if it lies inside. */
function stepInto(folder: string, path: string): string | undefined {
  if (!pathKeyOf(path).startsWith(pathKeyOf(folder) + sep)) return undefined;
  return path.split(sep)[folder.split(sep).length];
}

/** The folders as one run sees them. One that holds something is there, whether or not it was made. */
export class FolderChanges {
  readonly #changes = new Map<string, FolderChange>();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly pretended: Map<string, FolderChange>,
    /** The files that are not on the disk yet. */
    private readonly newFiles: () => string[],
  ) {}

  exists(path: string): boolean {
    const isThere = this.#changeOf(path)?.isMade ?? isFolder(path);
    return isThere || this.#newPaths().some((inner) => stepInto(path, inner) !== undefined);
  }

  /** The names of the folders straight inside one. */
  list(folder: string): string[] {
    const entries = isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    meter.allocateItems(entries.length);
    const names = [
      ...this.#newPaths().flatMap((path) => stepInto(folder, path) ?? []),
      ...entries.filter((entry) => entry.isDirectory()).map(({ name }) => name),
    ];
    const distinct = new Map(names.map((name) => [pathKeyOf(name), name]));
    return [...distinct.values()].filter((name) => this.exists(join(folder, name))).sort();
  }

  /** One that is removed must be empty. */
  set(path: string, isMade: boolean): void {
    if (!this.#changes.has(pathKeyOf(path)) && this.#changes.size >= MOST_FOLDERS_A_RUN) {
      fail('IOException', `One run can make or remove ${MOST_FOLDERS_A_RUN} folders at most.`);
    }
    this.#changes.set(pathKeyOf(path), { path, isMade });
  }

  /** After the files, and the innermost first. */
  commit(): void {
    const changes = [...this.#changes].sort(([a], [b]) => b.length - a.length);
    for (const [key, change] of changes) {
      if (this.surroundings.reachesOutside) this.#apply(change);
      else this.pretended.set(key, change);
    }
  }

  /** The run's data is committed by now, so a failure can only be told. */
  #apply({ path, isMade }: FolderChange): void {
    try {
      if (isMade) mkdirSync(path, { recursive: true });
      else if (isFolder(path) && !this.exists(path)) rmdirSync(path);
    } catch (thrown) {
      this.surroundings.log('error', `Cannot ${isMade ? 'make' : 'remove'} the folder ${path}: ${causeOf(thrown)}.`);
    }
  }

  #changeOf(path: string): FolderChange | undefined {
    return this.#changes.get(pathKeyOf(path)) ?? this.pretended.get(pathKeyOf(path));
  }

  #newPaths(): string[] {
    meter.tick(this.pretended.size + this.#changes.size);
    const changes = new Map([...this.pretended, ...this.#changes]).values();
    return [...this.newFiles(), ...[...changes].filter(({ isMade }) => isMade).map(({ path }) => path)];
  }
}
