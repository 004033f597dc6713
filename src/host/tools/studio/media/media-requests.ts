import { createReadStream } from 'node:fs';
import * as z from 'zod';
import { UserError } from '../../../base/user-error.js';
import { findMedia } from '../../../features/media/find-media.js';
import { UPLOAD_TYPE } from '../state/messages.js';
import { count, Download, request, text, upload } from '../state/request.js';
import type { Studio } from '../state/studio.js';
import { listMedia } from './list-media.js';
import { formOf } from './media-content.js';
import { MediaFiles } from './media-files.js';
import { LARGEST_MEDIA_MB, type Shelf, SHELVES } from './media-rules.js';

const file = { shelf: z.enum(SHELVES), name: text };

export const filesOn = (shelf: Shelf, { files, trash }: Studio): MediaFiles =>
  new MediaFiles(files.folder, shelf, trash);

function readMedia({ shelf, name }: { shelf: Shelf; name: string }, { files }: Studio): Download {
  const found = findMedia(files.folder, shelf, name);
  if (!found) throw new UserError(`There is no file ${name} in the ${shelf} folder.`);
  // As a blob of its own type, an SVG could be opened as a page of the studio's origin.
  return new Download(found.type.includes('svg') ? UPLOAD_TYPE : found.type, createReadStream(found.path));
}

export const MEDIA_REQUESTS = {
  /** The page changes `turn` to ask anew at once. */
  listMedia: request({ turn: count }, (_input, { files }) => listMedia(files.folder)),
  readMedia: request(file, readMedia),
  /** Says where a file would go. WebM can be either, so the page looks into it. */
  checkMedia: request({ name: text, size: count, hasVideo: z.boolean() }, ({ name, size, hasVideo }, studio) => {
    const shelf: Shelf = formOf('sounds', name) && !hasVideo ? 'sounds' : 'images';
    return { shelf, takenBy: filesOn(shelf, studio).check(name, size) };
  }),
  addMedia: upload({ ...file, isReplacing: z.boolean() }, LARGEST_MEDIA_MB, (input, studio, content) =>
    filesOn(input.shelf, studio).add(input.name, content, input.isReplacing),
  ),
  removeMedia: request(file, ({ shelf, name }, studio) =>
    studio.trash.inTurn(() => filesOn(shelf, studio).remove(name)),
  ),
};
