// The classes for the values of headers. Each is its text, which the properties read and change.
import { fail } from '../../../runtime/failures.js';
import type { Text } from '../../../runtime/value.js';
import { required } from '../../../stdlib/io/closable.js';
import { escapesOf, replaceEach } from '../../../stdlib/web/escapes.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import type { Type } from '../../../types/type.js';
import { noLongerThan } from '../../core/members/arguments.js';
import { HEADER_NAME, LONGEST_LINE } from './checked-request.js';

const namespace = 'System.Net.Http.Headers';

export class HeaderValue {
  constructor(
    readonly type: Type,
    public text: string,
  ) {}

  /** What stands before the first `;`. */
  get main(): string {
    return this.text.split(';', 1)[0].trim();
  }

  set main(main: string) {
    this.text = main + this.text.slice(this.text.split(';', 1)[0].length);
  }

  /** The value of a `; name=value`. */
  parameter(name: string): Text {
    return parameterPattern(name).exec(this.text)?.[1].trim() ?? null;
  }

  /** Null or empty text takes it out. */
  setParameter(name: string, value: Text): void {
    this.text = this.text.replace(parameterPattern(name), '') + (value ? `; ${name}=${checkedText(value)}` : '');
  }

  toString(): string {
    return this.text;
  }
}

const parameterPattern = (name: string): RegExp => new RegExp(`; *${name}=("[^"]*"|[^;]*)`, 'i');

export function checkedText(text: string): string {
  if (!/[\r\n\0]/.test(noLongerThan('value', text, LONGEST_LINE))) return text;
  return fail('FormatException', 'New-line or NUL characters are not allowed in header values.');
}

function matching(pattern: RegExp, text: string): string {
  return pattern.test(checkedText(text)) ? text : fail('FormatException', `The format of value '${text}' is invalid.`);
}

export const asToken = (text: string): string => matching(HEADER_NAME, text);
export const asMediaType = (text: string): string => matching(/^[^\s/;,]+\/[^\s/;,]+$/, text);

/** A name in a `Content-Disposition`, which has quotes only if it needs them. */
export const quoted = (text: string): string =>
  HEADER_NAME.test(text) || /^".*"$/.test(text) ? text : `"${replaceEach(text, /["\r\n]/g, escapesOf)}"`;

const withQuality = (text: string, quality?: number): string =>
  quality === undefined ? text : `${text}; q=${Number.isInteger(quality) ? quality.toFixed(1) : quality}`;

type Maker = (parameters: string, textOf: (...args: never[]) => string) => MemberDeclaration;

function defineValue(name: string, doc: string, members: (made: Maker) => MemberDeclaration[], base?: Type): Type {
  const made: Maker = (parameters, textOf) =>
    construct(parameters, 'One with these parts.', (...args: never[]) => new HeaderValue(type, textOf(...args)));
  const type: Type = defineClass(name, {
    doc,
    namespace,
    isBase: name === 'MediaTypeHeaderValue',
    instanceOf: HeaderValue,
    exactTypeOf: (value: HeaderValue) => value.type,
    supertypes: () => (base ? [base] : []),
    traits: () => ({ format: ({ text }: HeaderValue) => text, key: ({ text }: HeaderValue) => text }),
    members: () => [
      ...members(made),
      method(
        `static ${name} Parse(string input)`,
        'One with this text.',
        (text: string) => new HeaderValue(type, checkedText(text).trim()),
      ),
    ],
  });
  return type;
}

function parameterMember(member: string, name: string, doc: string, tidy = (text: string) => text): MemberDeclaration {
  return property(
    `string ${member}`,
    doc,
    (value: HeaderValue) => value.parameter(name),
    (value: HeaderValue, text: Text) => value.setParameter(name, text && tidy(text)),
  );
}

/** Reads a part of the text, or null. */
function partMember(name: string, doc: string, pattern: RegExp): MemberDeclaration {
  return property(`string ${name}`, doc, ({ text }: HeaderValue) => pattern.exec(text)?.[1] ?? null);
}

export const AuthenticationType = defineValue('AuthenticationHeaderValue', 'A login, like `Bearer TOKEN`.', (made) => [
  made('(string scheme, string? parameter = null)', (scheme: string, secret: Text) =>
    secret === null ? asToken(scheme) : `${asToken(scheme)} ${checkedText(secret)}`,
  ),
  partMember('Scheme', 'Its kind, like `Bearer`.', /^(\S*)/),
  partMember('Parameter', 'The secret, or null.', / (.*)/),
]);

export const MediaTypeType = defineValue('MediaTypeHeaderValue', 'A kind of content, like `text/plain`.', (made) => [
  made(
    '(string mediaType, string? charSet = null)',
    (type: string, charSet: Text) => asMediaType(type) + (charSet ? `; charset=${asToken(charSet)}` : ''),
  ),
  property(
    'string MediaType',
    'The kind alone.',
    ({ main }: HeaderValue) => main,
    (value: HeaderValue, type: Text) => void (value.main = asMediaType(required(type))),
  ),
  parameterMember('CharSet', 'charset', 'The name of its encoding, or null.'),
]);

export const WantedMediaTypeType = defineValue(
  'MediaTypeWithQualityHeaderValue',
  'A kind of content that a request accepts.',
  (made) =>
    ['', ', double quality'].map((more) =>
      made(`(string mediaType${more})`, (type: string, quality?: number) => withQuality(asMediaType(type), quality)),
    ),
  MediaTypeType,
);

export const WantedTextType = defineValue(
  'StringWithQualityHeaderValue',
  'A language or an encoding that a request accepts.',
  (made) =>
    ['', ', double quality'].map((more) =>
      made(`(string value${more})`, (text: string, quality?: number) => withQuality(asToken(text), quality)),
    ),
);

const productText = (name: string, version: Text): string => asToken(name) + (version ? `/${asToken(version)}` : '');

const ProductNameType = defineValue('ProductHeaderValue', "A program's name and version.", (made) => [
  made('(string name, string? version = null)', productText),
]);

export const ProductType = defineValue('ProductInfoHeaderValue', 'A part of `User-Agent`.', (made) => [
  made('(string productName, string? productVersion)', productText),
  made('(string comment)', (comment: string) => matching(/^\(.*\)$/, comment)),
  made('(ProductHeaderValue product)', ({ text }: HeaderValue) => text),
]);

export const DispositionType = defineValue('ContentDispositionHeaderValue', 'Names a part of a form.', (made) => [
  made('(string dispositionType)', asToken),
  parameterMember('Name', 'name', "The field's name, or null.", quoted),
  parameterMember('FileName', 'filename', "The file's name, or null.", quoted),
]);

function directiveMember(name: string, directive: string): MemberDeclaration {
  const directivesOf = ({ text }: HeaderValue): string[] => text.split(', ').filter(Boolean);
  return property(
    `bool ${name}`,
    `Whether it says \`${directive}\`.`,
    (value: HeaderValue) => directivesOf(value).includes(directive),
    (value: HeaderValue, isOn: boolean) => {
      const others = directivesOf(value).filter((one) => one !== directive);
      value.text = [...others, ...(isOn ? [directive] : [])].join(', ');
    },
  );
}

export const CacheControlType = defineValue('CacheControlHeaderValue', 'Whether a stored answer will do.', (made) => [
  made('()', () => ''),
  directiveMember('NoCache', 'no-cache'),
  directiveMember('NoStore', 'no-store'),
]);

export const HEADER_VALUE_TYPES = [
  AuthenticationType,
  MediaTypeType,
  WantedMediaTypeType,
  WantedTextType,
  ProductNameType,
  ProductType,
  DispositionType,
  CacheControlType,
];
