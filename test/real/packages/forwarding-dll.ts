// A Windows DLL without code, whose one export stands for a function of another DLL.

const FILE_ALIGNMENT = 0x200;
const PAGE = 0x1000;
const PE_HEADER = 0x40;
const OPTIONAL_HEADER_SIZE = 0xf0;

/** Each field is its offset, its size in bytes and its value, or its offset and a text. */
function block(fields) {
  const bytes = Buffer.alloc(FILE_ALIGNMENT);
  for (const [offset, sizeOrText, value] of Object.values(fields)) {
    if (typeof sizeOrText === 'string') bytes.write(sizeOrText, offset, 'latin1');
    else bytes.writeUIntLE(value, offset, sizeOrText);
  }
  return bytes;
}

function headers() {
  const file = PE_HEADER + 4;
  const optional = file + 20;
  const section = optional + OPTIONAL_HEADER_SIZE;
  return block({
    dosMagic: [0, 'MZ'],
    peHeaderAt: [0x3c, 4, PE_HEADER],
    peMagic: [PE_HEADER, 'PE'],
    machineAmd64: [file, 2, 0x8664],
    sectionCount: [file + 2, 2, 1],
    optionalHeaderSize: [file + 16, 2, OPTIONAL_HEADER_SIZE],
    isLargeExecutableDll: [file + 18, 2, 0x2022],
    magic64: [optional, 2, 0x20b],
    imageBase: [optional + 24, 6, 0x1_8000_0000],
    sectionAlignment: [optional + 32, 4, PAGE],
    fileAlignment: [optional + 36, 4, FILE_ALIGNMENT],
    systemVersion: [optional + 40, 2, 6],
    subsystemVersion: [optional + 48, 2, 6],
    imageSize: [optional + 56, 4, 2 * PAGE],
    headersSize: [optional + 60, 4, FILE_ALIGNMENT],
    subsystemConsole: [optional + 68, 2, 3],
    isMovableWithoutCode: [optional + 70, 2, 0x140],
    directoryCount: [optional + 108, 4, 16],
    exportsAt: [optional + 112, 4, PAGE],
    exportsSize: [optional + 116, 4, FILE_ALIGNMENT],
    sectionName: [section, '.edata'],
    sizeInMemory: [section + 8, 4, FILE_ALIGNMENT],
    placeInMemory: [section + 12, 4, PAGE],
    sizeInFile: [section + 16, 4, FILE_ALIGNMENT],
    placeInFile: [section + 20, 4, FILE_ALIGNMENT],
    isReadableData: [section + 36, 4, 0x4000_0040],
  });
}

/** `target` is `dll.Function`. An export whose address lies within the exports' own section is read as such a text. */
export function forwardingDll(dllName, exportName, target) {
  const at = { addresses: 0x30, names: 0x38, ordinals: 0x40, dllName: 0x80, exportName: 0x100, target: 0x180 };
  const exports = block({
    dllNameAt: [12, 4, PAGE + at.dllName],
    firstOrdinal: [16, 4, 1],
    addressCount: [20, 4, 1],
    nameCount: [24, 4, 1],
    addressesAt: [28, 4, PAGE + at.addresses],
    namesAt: [32, 4, PAGE + at.names],
    ordinalsAt: [36, 4, PAGE + at.ordinals],
    address: [at.addresses, 4, PAGE + at.target],
    name: [at.names, 4, PAGE + at.exportName],
    dllName: [at.dllName, dllName],
    exportName: [at.exportName, exportName],
    target: [at.target, target],
  });
  return Buffer.concat([headers(), exports]);
}
