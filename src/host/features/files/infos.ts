// `FileInfo` and `DirectoryInfo` hold only a path, and look at the files each time that they are asked.
import { requireFilled } from '../../../stdlib/io/path-type.js';
import { extensionOf, fileNameOf, folderOf, joinPaths, withoutEndingSeparator } from '../../../stdlib/io/path.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import type { Traits } from '../../../types/type.js';
import { copyFile, deleteFile, moveFile, OPEN_PARAMETERS, OPENERS, timeMembers } from './file-operations.js';
import { openFile } from './file-stream.js';
import { currentFiles } from './files-state.js';
import { deleteFolder, type Found, makeFolder, moveFolder, search, SEARCH_PARAMETERS } from './folder-operations.js';
import { isDirectory, isFile, isThere, placeOf, requireFile, shownPathOf } from './places.js';

const namespace = 'System.IO';

class Info {
  constructor(public written: string) {
    requireFilled(written);
  }

  get fullName(): string {
    return shownPathOf(this.written);
  }
}

class FileInfo extends Info {}

export class DirectoryInfo extends Info {}

export function parentOf(fullName: string): DirectoryInfo | null {
  const parent = folderOf(fullName);
  return parent === null ? null : new DirectoryInfo(parent);
}

const traits = (): Traits<Info> => ({ format: ({ written }) => written });

const InfoType = defineClass('FileSystemInfo', {
  doc: 'A file or a folder, which need not exist.',
  namespace,
  isBase: true,
  instanceOf: Info,
  members: () => [
    property('string Name', 'Its last name.', ({ fullName }: Info) => fileNameOf(withoutEndingSeparator(fullName))),
    property('string FullName', 'Its full path, as scripts see it.', ({ fullName }: Info) => fullName),
    property('string Extension', 'The end of its name, like `.mp3`.', ({ written }: Info) => extensionOf(written)),
    property('bool Exists', 'Whether it is there.', (info: Info) =>
      isThere(info.written, info instanceof FileInfo ? isFile : isDirectory),
    ),
    ...timeMembers((name, doc, timeOf) => property(`DateTime ${name}`, doc, ({ written }: Info) => timeOf(written))),
    method('void Delete()', 'Deletes it. A folder must be empty.', (info: Info) =>
      info instanceof FileInfo ? deleteFile(info.written) : deleteFolder(info.written),
    ),
    method('void Refresh()', 'Not needed, since it is always up to date.', () => {}),
  ],
});

const FileInfoType = defineClass('FileInfo', {
  doc: 'A file, which need not exist.',
  namespace,
  instanceOf: FileInfo,
  supertypes: () => [InfoType],
  traits,
  members: () => [
    construct('(string fileName)', 'The file at this path.', (path: string) => new FileInfo(path)),
    property('long Length', 'Its size in bytes.', ({ written }: Info) =>
      BigInt(currentFiles().sizeOf(requireFile(placeOf(written, 'read')).path)),
    ),
    property('string DirectoryName', 'The full path of its folder.', ({ fullName }: Info) => folderOf(fullName)),
    property('DirectoryInfo Directory', 'Its folder.', ({ fullName }: Info) => parentOf(fullName)),
    method(
      'FileInfo CopyTo(string destFileName, bool overwrite = false)',
      'Copies it, and gives the copy.',
      ({ written }: Info, to: string, overwrites: boolean) => {
        copyFile(written, to, overwrites);
        return new FileInfo(to);
      },
    ),
    method(
      'void MoveTo(string destFileName, bool overwrite = false)',
      'Moves or renames it.',
      (info: Info, to: string, overwrites: boolean) => {
        moveFile(info.written, to, overwrites);
        info.written = to;
      },
    ),
    ...OPENERS.map(([result, name, doc, open]) =>
      method(`${result} ${name}()`, doc, ({ written }: Info) => open(written)),
    ),
    ...OPEN_PARAMETERS.map((parameters) =>
      method(`FileStream Open(${parameters})`, 'Opens it.', ({ written }: Info, mode: number, access?: number) =>
        openFile(written, mode, access),
      ),
    ),
  ],
});

/** `GetFiles` and its kin, each also with `Enumerate` in place of `Get`. */
function searchMembers(
  item: string,
  name: string,
  doc: string,
  isWanted: (found: Found) => boolean,
): MemberDeclaration[] {
  const find = ({ fullName }: Info, pattern: string, option: number): Info[] =>
    search(fullName, pattern, option)
      .filter(isWanted)
      .map(({ written, isFolder }) => (isFolder ? new DirectoryInfo(written) : new FileInfo(written)));
  return [`${item}[] Get`, `IEnumerable<${item}> Enumerate`].map((start) =>
    method(`${start}${name}(${SEARCH_PARAMETERS})`, doc, find),
  );
}

export function madeFolder(written: string): DirectoryInfo {
  makeFolder(written);
  return new DirectoryInfo(written);
}

const DirectoryInfoType = defineClass('DirectoryInfo', {
  doc: 'A folder, which need not exist.',
  namespace,
  instanceOf: DirectoryInfo,
  supertypes: () => [InfoType],
  traits,
  members: () => [
    construct('(string path)', 'The folder at this path.', (path: string) => new DirectoryInfo(path)),
    property('DirectoryInfo Parent', 'The folder above it.', ({ fullName }: Info) =>
      parentOf(withoutEndingSeparator(fullName)),
    ),
    method('void Create()', 'Makes it, with the folders above it.', ({ written }: Info) => makeFolder(written)),
    method('DirectoryInfo CreateSubdirectory(string path)', 'Makes a folder in it.', (info: Info, path: string) =>
      madeFolder(joinPaths(info.fullName, path)),
    ),
    method(
      'void Delete(bool recursive)',
      'Deletes it; with `true`, whatever it holds.',
      (info: Info, isDeep: boolean) => deleteFolder(info.written, isDeep),
    ),
    method('void MoveTo(string destDirName)', 'Moves or renames it.', (info: Info, to: string) => {
      moveFolder(info.written, to);
      info.written = to;
    }),
    ...searchMembers('FileInfo', 'Files', 'The files in it.', ({ isFolder }) => !isFolder),
    ...searchMembers('DirectoryInfo', 'Directories', 'The folders in it.', ({ isFolder }) => isFolder),
    ...searchMembers('FileSystemInfo', 'FileSystemInfos', 'The files and folders in it.', () => true),
  ],
});

export const INFO_TYPES = [InfoType, FileInfoType, DirectoryInfoType];
