// What the transfer process can do.
import { closeSync, openSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { readPieces } from '../../../base/files/read-pieces.js';
import {
  type ConflictRule,
  type ExportFile,
  mergeExport,
  previewMerge,
} from '../../../core/store/transfer/merge-export.js';
import { Export } from '../../../core/store/transfer/write-export.js';

/** `name` is what the user calls the file. */
export interface UploadedFile {
  readonly name: string;
  readonly path: string;
}

async function withFile<T>({ name, path }: UploadedFile, use: (file: ExportFile) => T | Promise<T>): Promise<T> {
  const file = openSync(path, 'r');
  try {
    return await use({ name, pieces: readPieces(file, name) });
  } finally {
    closeSync(file);
  }
}

export const JOBS = {
  export: (folder: string, path: string) => writeFile(path, new Export(folder)),
  preview: (folder: string, uploaded: UploadedFile) => withFile(uploaded, (file) => previewMerge(folder, file)),
  import: (folder: string, uploaded: UploadedFile, onConflict: ConflictRule) =>
    withFile(uploaded, (file) => mergeExport(folder, file, onConflict)),
};

export type Jobs = typeof JOBS;
export type JobReport = { readonly result?: unknown } | { readonly failure: string };
