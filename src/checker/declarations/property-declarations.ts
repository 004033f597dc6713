import type * as Syntax from '../../parser/syntax.js';
import type { Property } from '../../types/members.js';
import type { Context } from '../context/context.js';
import { declareFunction } from '../functions/functions.js';
import type { FieldSymbol, FunctionSymbol } from '../tree/symbols.js';
import { addMember, type Bodies } from './member-declarations.js';

export const setterOf = ({ accessors }: Syntax.PropertyDeclaration): Syntax.Accessor | undefined =>
  accessors.find(({ keyword }) => keyword !== 'get');

/** One whose accessors have no bodies is only storage. */
export const isAutomatic = ({ accessors }: Syntax.PropertyDeclaration): boolean => accessors.every(({ body }) => !body);

export function accessOf(syntax: Syntax.PropertyDeclaration): FieldSymbol['access'] {
  const keyword = setterOf(syntax)?.keyword;
  return keyword === 'set' ? 'mutable' : keyword === 'init' ? 'init' : 'readonly';
}

export function namedType(text: string, { span }: Syntax.Node): Syntax.NamedType {
  return { kind: 'named', qualifier: [], name: { text, span }, typeArguments: [], span };
}

/** For a function that the script does not write out as one. */
export function impliedFunction(
  name: Syntax.Name,
  returnType: Syntax.TypeSyntax,
  parameters: readonly Syntax.Parameter[],
  body: Syntax.Block | Syntax.Expression,
): Syntax.FunctionDeclaration {
  return {
    kind: 'function',
    name,
    returnType,
    parameters,
    body,
    typeParameters: [],
    constraints: [],
    attributes: [],
    modifiers: [],
    span: name.span,
  };
}

function declareAccessor(
  context: Context,
  { name, type }: Syntax.PropertyDeclaration,
  accessor: Syntax.Accessor,
  isStatic: boolean,
  bodies: Bodies,
): FunctionSymbol {
  const { keyword, span } = accessor;
  if (!accessor.body) {
    const message = `\`${keyword}\` needs a body, since the other accessor has one.`;
    context.error('bad-property', span, message, 'Keep the value in a field of your own.');
  }
  const body = accessor.body ?? { kind: 'invalid', span };
  const syntax =
    keyword === 'get'
      ? impliedFunction(name, type, [], body)
      : impliedFunction(name, namedType('void', accessor), [{ type, name: { text: 'value', span }, span }], body);
  const { symbol, checkBody } = declareFunction(context, syntax, { isStatic, isInitAccessor: keyword === 'init' });
  bodies.push(checkBody);
  return symbol;
}

export function declareComputedProperty(
  context: Context,
  syntax: Syntax.PropertyDeclaration,
  isStatic: boolean,
  bodies: Bodies,
): Property {
  const { name, initializer } = syntax;
  if (initializer) {
    const message = 'A property whose accessors have bodies cannot be given a value here.';
    context.error('bad-property', initializer.span, message);
  }
  let get = syntax.accessors.find(({ keyword }) => keyword === 'get');
  if (!get) {
    const message = `\`${name.text}\` needs a \`get\`.`;
    context.error('bad-property', name.span, message, 'For something that is only set, write a function.');
    get = { keyword: 'get', modifiers: [], span: name.span, body: { kind: 'invalid', span: name.span } };
  }
  const set = setterOf(syntax);
  const getter = declareAccessor(context, syntax, get, isStatic, bodies);
  const setter = set && declareAccessor(context, syntax, set, isStatic, bodies);
  const type = getter.returnType;
  const property: Property = { kind: 'property', name: name.text, doc: '', isStatic, type, getter, setter };
  addMember(context, property, name);
  return property;
}
