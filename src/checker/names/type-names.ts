// From types as they are written to the type model.
import { didYouMean } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { ARRAY_DEFINITIONS, ObjectType, orNull, VoidType } from '../../types/core-types.js';
import type { Signpost } from '../../types/registry.js';
import { tupleOf } from '../../types/tuples.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Reachable } from '../context/probe.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';

/** The code of a message that a script gets only once, however often it names the same missing part. */
export const SIGNPOST = 'left-out';

export const LOOSE_RANGE: Signpost = {
  message: '`Index` and `Range` are not supported: `^` and `..` only work directly as an index.',
  hint: 'Write them in square brackets, as in `words[^1]` or `text[1..]`, and keep positions in an `int`.',
};

/** What people who come from other languages write. */
const FOREIGN_NAMES = new Map([
  ['boolean', 'bool'],
  ['integer', 'int'],
  ['number', 'double'],
  ['str', 'string'],
  ['map', 'Dictionary'],
  ['set', 'HashSet'],
]);

export function isVar(syntax: Syntax.TypeSyntax): boolean {
  return syntax.kind === 'named' && syntax.name.text === 'var' && syntax.typeArguments.length === 0;
}

export function definitionsNamed(context: Context, name: string): readonly TypeDefinition[] {
  const own = context.at.typeParameters.findLast((parameter) => parameter.definition.name === name)?.definition;
  const declared = own ?? context.script.typeNamed(name);
  return declared ? [declared] : context.registry.typesNamed(name);
}

export function typesInReach(context: Context): Reachable[] {
  const { script, registry } = context;
  const definitions = [
    ...context.at.typeParameters.map((parameter) => parameter.definition),
    ...script.typeNames().flatMap((name) => script.typeNamed(name) ?? []),
    ...registry.definitions().filter(({ kind, options }) => kind !== 'array' && !options.attribute),
  ];
  return definitions.map((one) => ({ name: one.name, symbol: one.of(...one.typeParameters) }));
}

/** Says what to write in place of a part of .NET that is left out. False if the name is no such part. */
export function reportSignpost(context: Context, name: string, at: Syntax.Node): boolean {
  const signpost = name === 'Index' || name === 'Range' ? LOOSE_RANGE : context.registry.signpost(name);
  if (signpost) context.error(SIGNPOST, at.span, signpost.message, signpost.hint);
  return signpost !== undefined;
}

function reportUnknownType(context: Context, name: Syntax.Name): Type {
  if (name.text === 'var') {
    context.error('misplaced-var', name.span, '`var` only works for a variable with a value.', 'Write the type out.');
  } else if (!context.script.mayBeUnreadable(name.text) && !reportSignpost(context, name.text, name)) {
    const ours = FOREIGN_NAMES.get(name.text.toLowerCase());
    const known = typesInReach(context).map((type) => type.name);
    const hint = ours ? `Did you mean \`${ours}\`?` : didYouMean(name.text, known);
    context.error('unknown-type', name.span, `There is no type named \`${name.text}\`.`, hint);
  }
  return ErrorType;
}

export function resolveNamedType(context: Context, name: Syntax.Name, written: readonly Syntax.TypeSyntax[]): Type {
  context.answerProbe(name.span, () => typesInReach(context));
  const definitions = definitionsNamed(context, name.text);
  if (definitions.length === 0) return reportUnknownType(context, name);
  if (context.script.heirs.has(definitions[0])) return ErrorType;

  const typeArguments = written.map((argument) => resolveType(context, argument));
  const exact = definitions.find((definition) => definition.typeParameters.length === written.length);
  const definition = exact ?? definitions[0];
  if (context.at.probe) context.noteMeaning(name.span, definition.of(...definition.typeParameters));
  if (exact) return typeArguments.some(isBroken) ? ErrorType : exact.of(...typeArguments);

  if (written.length === 0) {
    const assumed = definition.of(...definition.typeParameters.map(() => ObjectType));
    const example = `${name.text}<${definition.typeParameters.map(() => 'string').join(', ')}>`;
    const message = `\`${name.text}\` does not say what it holds, so it is taken as \`${assumed}\`.`;
    context.warn('missing-type-arguments', name.span, message, `Say what it holds, as in \`${example}\`.`);
    return assumed;
  }
  const message = `\`${name.text}\` has the wrong number of types between \`<\` and \`>\`.`;
  context.error('type-argument-count', name.span, message, `It is \`${definition.of(...definition.typeParameters)}\`.`);
  return ErrorType;
}

export function arrayTypeOf(context: Context, element: Type, rank: number, at: Syntax.Node): Type {
  const definition = ARRAY_DEFINITIONS.at(rank - 1);
  if (definition) return isBroken(element) ? ErrorType : definition.of(element);
  const message = `An array can have at most ${ARRAY_DEFINITIONS.length} dimensions.`;
  return context.error('unsupported', at.span, message, 'Use an array of arrays, like `int[][]`.').type;
}

export function tupleTypeOf(
  context: Context,
  elements: readonly Type[],
  names: readonly (Syntax.Name | undefined)[],
): Type {
  const texts = names.map((name) => name?.text ?? '');
  const repeated = names.find((name, index) => name && texts.indexOf(name.text) < index);
  if (repeated) context.error('duplicate-name', repeated.span, `This tuple has a \`${repeated.text}\` already.`);
  return elements.some(isBroken) ? ErrorType : tupleOf(elements, texts);
}

/** Also takes `void` and static classes, which no value has. */
export function resolveAnyType(context: Context, syntax: Syntax.TypeSyntax): Type {
  switch (syntax.kind) {
    case 'named':
      return resolveNamedType(context, syntax.name, syntax.typeArguments);
    case 'array':
      return arrayTypeOf(context, resolveType(context, syntax.element), syntax.rank, syntax);
    case 'nullable':
      return orNull(resolveType(context, syntax.inner));
    case 'tuple': {
      const elements = syntax.elements.map((element) => resolveType(context, element.type));
      const names = syntax.elements.map((element) => element.name);
      return tupleTypeOf(context, elements, names);
    }
    case 'invalid':
      return ErrorType;
  }
}

export function resolveReturnType(context: Context, syntax: Syntax.TypeSyntax): Type {
  const type = resolveAnyType(context, syntax);
  if (type.kind !== 'static') return type;
  if (reportSignpost(context, `new ${type}`, syntax)) return ErrorType;
  const hint = `Use its members directly, as in \`${type}.\` and a name.`;
  return context.error('static-type', syntax.span, `There are no values of the type \`${type}\`.`, hint).type;
}

export function resolveType(context: Context, syntax: Syntax.TypeSyntax): Type {
  const type = resolveReturnType(context, syntax);
  if (type !== VoidType) return type;
  return context.error('void-value', syntax.span, '`void` is only for a function that gives nothing back.').type;
}
