// Syntax for what a script has without writing it, so that the usual rules can check it.
import type * as Syntax from '../../parser/syntax.js';

export const nameOf = (name: Syntax.Name): Syntax.Expression => ({
  kind: 'name',
  name,
  typeArguments: [],
  span: name.span,
});

export const wordsAt = ({ span }: Syntax.Node, ...words: string[]): Syntax.Name[] =>
  words.map((text) => ({ text, span }));

export function namedType(text: string, { span }: Syntax.Node): Syntax.NamedType {
  return { kind: 'named', qualifier: [], name: { text, span }, typeArguments: [], span };
}

export function impliedFunction(
  name: Syntax.Name,
  returnType: Syntax.TypeSyntax,
  parameters: readonly Syntax.Parameter[],
  body: Syntax.FunctionDeclaration['body'],
): Syntax.FunctionDeclaration {
  const plain = { typeParameters: [], constraints: [], attributes: [], modifiers: [] };
  return { kind: 'function', name, returnType, parameters, body, ...plain, span: name.span };
}

/** `public int Points { get; set; }` */
export function automaticProperty(
  { name, type, span }: Pick<Syntax.PropertyDeclaration, 'name' | 'type' | 'span'>,
  setter: 'set' | 'init',
  modifiers: readonly Syntax.Name[],
): Syntax.PropertyDeclaration {
  const accessors = (['get', setter] as const).map((keyword) => ({ keyword, modifiers: [], span: name.span }));
  return { kind: 'property', name, type, accessors, attributes: [], modifiers, span };
}

/** An event that a derived class can have its own version of. */
export function automaticEvent(
  declarator: Syntax.Declarator,
  { type, modifiers }: Syntax.VariableDeclaration,
): Syntax.PropertyDeclaration {
  const property = automaticProperty({ ...declarator, type }, 'set', modifiers);
  const remove = { keyword: 'remove', modifiers: [], span: property.name.span } as const;
  return { ...property, accessors: [...property.accessors, remove] };
}

/** `get => place;`, `set => place = value;` or `remove => place -= value;` */
export function accessorOver(place: Syntax.Expression, keyword: Syntax.Accessor['keyword']): Syntax.Expression {
  const { span } = place;
  const operator = keyword === 'remove' ? '-' : undefined;
  return keyword === 'get'
    ? place
    : { kind: 'assignment', operator, target: place, value: nameOf({ text: 'value', span }), span };
}

/** `base.Name` or `base[index]` */
export function inheritedPlace({ name, parameters }: Syntax.PropertyDeclaration): Syntax.Expression {
  const { span } = name;
  const target: Syntax.Expression = { kind: 'base', span };
  if (!parameters) return { kind: 'member', target, name, typeArguments: [], span };
  return { kind: 'element', target, arguments: parameters.map((one) => ({ value: nameOf(one.name), span })), span };
}

/** `void Deconstruct(out string Name, out int Points) { Name = this.Name; Points = this.Points; }` */
export function deconstructOf(
  record: Syntax.Name,
  parameters: readonly Syntax.Parameter[],
): Syntax.FunctionDeclaration {
  const { span } = record;
  const self: Syntax.Expression = { kind: 'this', span };
  const outs = parameters.map(({ type, name }): Syntax.Parameter => ({ modifier: 'out', type, name, span }));
  const statements = parameters.map(({ name }): Syntax.Statement => {
    const value: Syntax.Expression = { kind: 'member', target: self, name, typeArguments: [], span: name.span };
    return { kind: 'expression', expression: { kind: 'assignment', target: nameOf(name), value, span }, span };
  });
  const body: Syntax.Block = { kind: 'block', statements, span };
  return impliedFunction({ text: 'Deconstruct', span }, namedType('void', record), outs, body);
}
