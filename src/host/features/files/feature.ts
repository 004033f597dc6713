import { PathType } from '../../../stdlib/io/path-type.js';
import { StreamReaderType } from '../../../stdlib/io/readers.js';
import { StreamWriterType } from '../../../stdlib/io/writers.js';
import { EnvironmentType } from '../../../stdlib/text/register.js';
import type { Feature } from '../../core/feature.js';
import { WebClientType } from '../http/web-client.js';
import { ALLOWED_FOLDER } from './allowed-paths.js';
import { DirectoryType } from './directory-type.js';
import { downloadMembers } from './downloads.js';
import { FILE_CHANGE } from './effects.js';
import { FILE_STREAM_TYPES, readerMembers, writerMembers } from './file-stream.js';
import { FileType } from './file-type.js';
import { Files } from './files-state.js';
import { FilesType } from './files.js';
import { SearchOptionType } from './folder-operations.js';
import { INFO_TYPES } from './infos.js';
import { APP_TYPES, environmentMembers, tempMembers } from './known-folders.js';

export const FILES: Feature = {
  types: [FileType, DirectoryType, ...FILE_STREAM_TYPES, ...INFO_TYPES, ...APP_TYPES, SearchOptionType],
  addedMembers: [
    [StreamReaderType, readerMembers],
    [StreamWriterType, writerMembers],
    [WebClientType, downloadMembers],
    [PathType, tempMembers],
    [EnvironmentType, environmentMembers],
  ],
  services: { files: FilesType },
  effects: [FILE_CHANGE],
  settings: [ALLOWED_FOLDER],
  state: [Files],
};
