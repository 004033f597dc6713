// What follows the `:` after a type's name.
import { EquatableOf, ObjectType } from '../../types/core-types.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { hasModifier } from '../functions/variables.js';
import { resolveType } from '../names/type-names.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { isScriptStruct } from '../tree/symbols.js';
import { type ClassModel, modelOf } from './class-model.js';

/** The work of checking a type grows with the square of its depth. */
const DEEPEST_DESCENT = 100;

interface Refusal {
  readonly message: string;
  readonly hint?: string;
}

function reaches(from: ClassModel | undefined, goal: ClassModel): boolean {
  const reached = new Set([from]);
  for (const model of reached) for (const supertype of model?.supertypes ?? []) reached.add(modelOf(supertype));
  return reached.has(goal);
}

function classRefusal({ syntax, supertypes, type }: ClassModel, base: Type): Refusal | undefined {
  if (type.kind !== 'class')
    return {
      message: `Only a class can have a base class, and \`${type}\` is none.`,
      hint: 'Name only interfaces here.',
    };
  if (supertypes.some(({ kind }) => kind === 'class')) {
    return { message: 'A class can have only one base class.', hint: 'Make the other an `interface`.' };
  }
  if (supertypes.length > 0 && !hasModifier(syntax, 'partial'))
    return { message: 'The base class must come before the interfaces.' };
  if (base === ObjectType || syntax.isRecord === (base.definition.options.isRecord ?? false)) return undefined;
  return {
    message: 'Records derive only from records, and classes from classes.',
    hint: 'Declare both with the same word.',
  };
}

function refusalOf(model: ClassModel, base: Type): Refusal | undefined {
  const declared = modelOf(base);
  if ((base.kind !== 'class' && base.kind !== 'interface') || declared?.isSealed) {
    return {
      message: `Nothing can derive from \`${base}\`.`,
      hint: declared?.type.kind === 'class' ? 'It is `sealed`.' : undefined,
    };
  }
  if (!declared && !base.definition.options.isExtensible) {
    return { message: `A script's class cannot derive from \`${base}\`.`, hint: 'Keep one in a field, and use that.' };
  }
  if (reaches(declared, model)) return { message: `\`${model.type}\` would derive from itself.` };
  return base.kind === 'class' ? classRefusal(model, base) : undefined;
}

export function resolveBases(context: Context, model: ClassModel): void {
  const { syntax, supertypes, container, type } = model;
  for (const written of syntax.bases) {
    const base = resolveType(context, written);
    // Each part of a partial class may name it again.
    if (supertypes.includes(base)) continue;
    const refusal = isBroken(base) ? undefined : refusalOf(model, base);
    if (refusal) context.error('bad-base', written.span, refusal.message, refusal.hint);
    if (refusal || isBroken(base)) container.hasBrokenBase = true;
    else if (base !== ObjectType) {
      supertypes.push(base);
      modelOf(base)?.heirs.push(model);
    }
  }
  const implied = context.registry.definitions().find(({ options }) => options.servesScriptsWith === syntax.name.text);
  const lacksBase = type.kind === 'class' && !syntax.isRecord && supertypes.every(({ kind }) => kind !== 'class');
  if (implied && lacksBase) supertypes.unshift(implied.of());
  if (syntax.isRecord && !supertypes.includes(EquatableOf.of(type))) supertypes.push(EquatableOf.of(type));
}

/** Call it for the bases first. */
export function limitDepth(context: Context, model: ClassModel): void {
  const { supertypes, syntax, container } = model;
  model.depth = Math.max(0, ...supertypes.map((base) => modelOf(base)?.depth ?? 0)) + 1;
  if (model.depth <= DEEPEST_DESCENT) return;
  context.error('bad-base', syntax.name.span, `Types can derive from each other only ${DEEPEST_DESCENT} deep.`);
  container.hasBrokenBase = true;
  model.depth = 1;
  supertypes.length = 0;
}

/** A struct holds its fields itself, so one that holds its own kind would have no end. */
export function checkStructLayout(context: Context, model: ClassModel): void {
  const holdsItself = (type: Type, seen: Set<TypeDefinition>): boolean => {
    if (type.definition === model.type.definition) return true;
    if (type.kind === 'tuple' || type.kind === 'nullable')
      return type.typeArguments.some((part) => holdsItself(part, seen));
    if (!isScriptStruct(type) || seen.has(type.definition)) return false;
    const within = new Set([...seen, type.definition]);
    context.script.countStep();
    return !!modelOf(type)?.fields.some(({ symbol }) => holdsItself(symbol.type.substitute(type.substitution), within));
  };
  for (const { symbol } of model.fields) {
    if (!holdsItself(symbol.type, new Set())) continue;
    const message = `Through \`${symbol.name}\`, the struct \`${model.type}\` would hold itself.`;
    context.error('circular', symbol.span, message, 'Declare it as a `class`.');
    Object.assign(symbol, { type: ErrorType });
  }
}
