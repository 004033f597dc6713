import { EXCEPTION_TYPES, type ExceptionName, ScriptException } from '../runtime/failures.js';
import { type Type, TypeDefinition } from './type.js';

function describe(exception: ScriptException): string {
  const name = exception.ownName ?? `${EXCEPTION_TYPES[exception.typeName].namespace}.${exception.typeName}`;
  const own = `${name}: ${exception.ownMessage ?? exception.message}`;
  return exception.inner ? `${own}\n ---> ${describe(exception.inner)}` : own;
}

function defineException(name: ExceptionName): Type {
  const { base, namespace } = EXCEPTION_TYPES[name];
  return new TypeDefinition('class', name, {
    doc: base ? `A kind of \`${base}\`.` : 'Something that went wrong, which `catch` can handle.',
    namespace,
    isBase: true,
    isExtensible: true,
    supertypes: () => (base ? [EXCEPTIONS[base]] : []),
    instanceOf: ScriptException,
    exactTypeOf: (exception: ScriptException) => EXCEPTIONS[exception.typeName],
    traits: () => ({ format: describe }),
  }).of();
}

export const EXCEPTIONS = Object.fromEntries(
  Object.keys(EXCEPTION_TYPES).map((name) => [name, defineException(name as ExceptionName)]),
) as Readonly<Record<ExceptionName, Type>>;
