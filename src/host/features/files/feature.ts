import type { Feature } from '../../core/feature.js';
import { ALLOWED_FOLDER } from './allowed-paths.js';
import { FILE_CHANGE } from './effects.js';
import { Files } from './file-changes.js';
import { FilesType } from './files.js';

export const FILES: Feature = {
  services: { files: FilesType },
  effects: [FILE_CHANGE],
  settings: [ALLOWED_FOLDER],
  state: [Files],
};
