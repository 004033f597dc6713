import { failArgument } from '../../runtime/failures.js';
import { isIntegerKind, type NumericKind } from '../../runtime/numeric-kinds.js';
import { defineEnum } from '../../types/define.js';

export const NumberStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowLeadingSign: 4,
  AllowTrailingSign: 8,
  AllowParentheses: 16,
  AllowDecimalPoint: 32,
  AllowThousands: 64,
  AllowExponent: 128,
  AllowCurrencySymbol: 256,
  AllowHexSpecifier: 512,
  AllowBinarySpecifier: 1024,
  Integer: 7,
  Number: 111,
  Float: 167,
  Currency: 383,
  Any: 511,
  HexNumber: 515,
  BinaryNumber: 1027,
} as const;

export const NumberStylesType = defineEnum('NumberStyles', NumberStyles, {
  doc: 'What `Parse` accepts besides digits, such as commas or hexadecimal.',
  namespace: 'System.Globalization',
  isFlags: true,
});

const { Any, HexNumber, BinaryNumber } = NumberStyles;

export function defaultStyleOf(kind: NumericKind): number {
  if (isIntegerKind(kind)) return NumberStyles.Integer;
  return kind === 'decimal' ? NumberStyles.Number : NumberStyles.Float | NumberStyles.AllowThousands;
}

function faultOf(kind: NumericKind, style: number): string | undefined {
  const isWithin = (allowed: number): boolean => (style & ~allowed) === 0;
  if (isWithin(Any)) return undefined;
  if (!isWithin(Any | HexNumber | BinaryNumber)) return 'An undefined NumberStyles value is being used.';
  if (!isIntegerKind(kind)) return 'Only whole numbers can be read as hexadecimal or binary.';
  if (isWithin(HexNumber) || isWithin(BinaryNumber)) return undefined;
  return 'Hexadecimal and binary go only with AllowLeadingWhite and AllowTrailingWhite.';
}

export function checkStyle(kind: NumericKind, style: number): void {
  const fault = faultOf(kind, style);
  if (fault) failArgument('ArgumentException', 'style', fault);
}
