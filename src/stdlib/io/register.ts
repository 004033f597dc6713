import type { Registry } from '../../types/registry.js';
import { ConsoleType } from '../core/console.js';
import { consoleWriterMembers } from './console-writers.js';
import { PathType } from './path-type.js';
import { READER_TYPES } from './readers.js';
import { STREAM_TYPES } from './stream-types.js';
import { WRITER_TYPES } from './writers.js';

export function registerIo(registry: Registry): void {
  registry.add(PathType, ...STREAM_TYPES, ...READER_TYPES, ...WRITER_TYPES);
  registry.extend(ConsoleType, consoleWriterMembers);
}
