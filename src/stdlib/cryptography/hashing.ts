import { meter } from '../../runtime/meter.js';
import { construct, method, property } from '../../types/declare.js';
import { defineClass, defineStatic } from '../../types/define.js';
import { DisposableType } from '../../types/disposable.js';
import type { Type } from '../../types/type.js';
import { packed, unpacked } from '../bytes/byte-arrays.js';
import { gather } from '../containers/container.js';
import { Closable, required } from '../io/closable.js';
import { Stream } from '../io/stream.js';
import { hashLibrary } from './hash-library.js';
import { randomBytes } from './random-bytes.js';

const namespace = 'System.Security.Cryptography';
const ALGORITHMS = ['MD5', 'SHA1', 'SHA256', 'SHA384', 'SHA512'] as const;
/** How much is hashed between two looks at the clock. */
const PIECE_BYTES = 16_384;

type Algorithm = (typeof ALGORITHMS)[number];

/** What a script hands over: a `byte[]` or a `Stream`. */
type Source = number[] | Stream;

const bytesOf = (source: Source, offset?: number, count?: number): Uint8Array =>
  source instanceof Stream ? source.readRest() : packed(source, offset, count);

function digest(algorithm: Algorithm, bytes: Uint8Array, key?: number[]): number[] {
  const { hmac, [algorithm]: hash } = hashLibrary();
  const state = key ? hmac.create(hash, packed(key)) : hash.create();
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const piece = bytes.subarray(start, start + PIECE_BYTES);
    meter.tick(8 + (piece.length >> 2));
    state.update(piece);
  }
  return unpacked(state.digest());
}

class Hasher extends Closable {
  latest: number[] | null = null;

  /** With a key, it is an HMAC. */
  constructor(
    readonly type: Type,
    readonly algorithm: Algorithm,
    public key?: number[],
  ) {
    super();
  }

  compute(bytes: Uint8Array): number[] {
    this.requireOpen();
    this.latest = digest(this.algorithm, bytes, this.key);
    return [...this.latest];
  }
}

const HashAlgorithmType = defineClass('HashAlgorithm', {
  doc: 'Boils bytes down to a short fingerprint.',
  namespace,
  isBase: true,
  instanceOf: Hasher,
  exactTypeOf: ({ type }: Hasher) => type,
  supertypes: () => [DisposableType],
  members: () => [
    ...['byte[] buffer', 'byte[] buffer, int offset, int count', 'Stream inputStream'].map((parameters) =>
      method(
        `byte[] ComputeHash(${parameters})`,
        'The fingerprint of the bytes.',
        (hasher: Hasher, source: Source, offset?: number, count?: number) =>
          hasher.compute(bytesOf(source, offset, count)),
      ),
    ),
    property('byte[] Hash', 'The latest fingerprint, or null.', ({ latest }: Hasher) => latest && [...latest]),
    property(
      'int HashSize',
      'The length of a fingerprint, in bits.',
      ({ algorithm }: Hasher) => 8 * hashLibrary()[algorithm].outputLen,
    ),
    method('void Clear()', 'The same as `Dispose`.', (hasher: Hasher) => hasher.dispose()),
  ],
});

const HmacType = defineClass('HMAC', {
  doc: 'A fingerprint that only those who know a key can make.',
  namespace,
  isBase: true,
  supertypes: () => [HashAlgorithmType],
  members: () => [
    property(
      'byte[] Key',
      'The secret.',
      ({ key = [] }: Hasher) => gather(key),
      (hasher: Hasher, key: number[] | null) => void (hasher.key = gather(required(key))),
    ),
  ],
});

const SOURCES = ['byte[] source', 'Stream source'];

function defineHash(algorithm: Algorithm): Type {
  const type: Type = defineClass(algorithm, {
    doc: `The hash function ${algorithm}.`,
    namespace,
    isBase: true,
    supertypes: () => [HashAlgorithmType],
    members: () => [
      method(`static ${algorithm} Create()`, 'One to call `ComputeHash` on.', () => new Hasher(type, algorithm)),
      ...SOURCES.map((parameter) =>
        method(`static byte[] HashData(${parameter})`, 'The fingerprint of the bytes.', (source: Source) =>
          digest(algorithm, bytesOf(source)),
        ),
      ),
    ],
  });
  return type;
}

/** As .NET Framework has them. */
function defineOldName(name: string, algorithm: Algorithm): Type {
  const type: Type = defineClass(name, {
    doc: `An older name for \`${algorithm}\`.`,
    namespace,
    supertypes: () => [HASH_TYPES[ALGORITHMS.indexOf(algorithm)]],
    members: () => [construct('()', `The same as \`${algorithm}.Create()\`.`, () => new Hasher(type, algorithm))],
  });
  return type;
}

function defineHmac(algorithm: Algorithm): Type {
  const type: Type = defineClass(`HMAC${algorithm}`, {
    doc: `Signs bytes with a key, by ${algorithm}.`,
    namespace,
    supertypes: () => [HmacType],
    members: () => [
      construct('()', 'One with a random key.', () => new Hasher(type, algorithm, randomBytes(64))),
      construct('(byte[] key)', 'One with this key.', (key: number[]) => new Hasher(type, algorithm, gather(key))),
      ...SOURCES.map((parameter) =>
        method(
          `static byte[] HashData(byte[] key, ${parameter})`,
          'The signature of the bytes.',
          (key: number[], source: Source) => digest(algorithm, bytesOf(source), key),
        ),
      ),
    ],
  });
  return type;
}

function areEqual(left: number[], right: number[]): boolean {
  meter.tick(left.length >> 3);
  const difference = left.reduce((bits, byte, index) => bits | (byte ^ right[index]), 0);
  return left.length === right.length && difference === 0;
}

const OperationsType = defineStatic('CryptographicOperations', {
  doc: 'Helps with secrets.',
  namespace,
  members: () => [
    method(
      'static bool FixedTimeEquals(byte[] left, byte[] right)',
      'Whether two signatures are the same. It looks at every byte.',
      areEqual,
    ),
  ],
});

const HASH_TYPES = ALGORITHMS.map(defineHash);

export const HASHING_TYPES = [
  HashAlgorithmType,
  HmacType,
  OperationsType,
  ...HASH_TYPES,
  ...ALGORITHMS.map(defineHmac),
  defineOldName('MD5CryptoServiceProvider', 'MD5'),
  defineOldName('SHA1Managed', 'SHA1'),
  defineOldName('SHA256Managed', 'SHA256'),
];
