// Reads a script's parameters and manifest from its attributes.
import { isBroken } from '../../../checker/tree/placeholder-types.js';
import type { VariableSymbol } from '../../../checker/tree/symbols.js';
import { type Diagnostic, error } from '../../../diagnostics/diagnostic.js';
import type { Script } from '../../../engine/script.js';
import { Manifest, ParameterOptions } from './attributes.js';
import { kindOf, Parameter, type ParameterKind } from './parameter.js';

export interface Declarations {
  readonly manifest?: Manifest;
  readonly parameters: readonly Parameter[];
  readonly diagnostics: readonly Diagnostic[];
}

type Objection = readonly [message: string, hint: string];

function objectionTo(variable: VariableSymbol, options: ParameterOptions, kind?: ParameterKind): Objection | undefined {
  const { name, type, sharing } = variable;
  const { isMultiline, isFilePath, min, max } = options;
  const isNumber = kind === 'integer' || kind === 'number';
  if (!kind) return [`A parameter cannot be a \`${type}\`.`, 'It can be a string, a number, a bool or an enum.'];
  if (sharing) return [`A parameter cannot be \`${sharing}\`: it belongs to one script.`, `Remove \`${sharing}\`.`];
  if ((isMultiline || isFilePath) && kind !== 'string') {
    return [`\`${isMultiline ? 'Multiline' : 'FilePath'}\` is for a string, and \`${name}\` is none.`, 'Remove it.'];
  }
  if (isMultiline && isFilePath) return ["A file's path has one line.", 'Remove `Multiline` or `FilePath`.'];
  if ((min !== -Infinity || max !== Infinity) && !isNumber) {
    return [`\`Min\` and \`Max\` are for a number, and \`${name}\` is none.`, 'Remove them.'];
  }
  return min <= max ? undefined : [`No number is from ${min} to ${max}.`, 'Make `Min` the lower one.'];
}

export function declarationsOf({ checked }: Script): Declarations {
  const diagnostics: Diagnostic[] = [];
  const parameters: Parameter[] = [];
  for (const variable of checked.variables) {
    for (const { value: options, span } of variable.attributes ?? []) {
      if (!(options instanceof ParameterOptions) || isBroken(variable.type)) continue;
      const kind = kindOf(variable.type);
      const objection = objectionTo(variable, options, kind);
      if (objection) diagnostics.push(error('bad-parameter', span, ...objection));
      else if (kind) parameters.push(new Parameter(variable, options, kind));
    }
  }

  // In `int a, b;` both variables hold the same attributes.
  const attributes = new Set(
    [checked, ...checked.variables, ...checked.functions].flatMap((one) => one.attributes ?? []),
  );
  const [first, ...repeats] = [...attributes].filter(({ value }) => value instanceof Manifest);
  for (const { span } of repeats) {
    diagnostics.push(error('repeated-attribute', span, 'This script has a `[Manifest]` already.', 'Keep one.'));
  }
  return { manifest: first?.value as Manifest | undefined, parameters, diagnostics };
}
