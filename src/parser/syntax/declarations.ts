import type { Argument, Expression } from './expressions.js';
import type { Block, Statement } from './statements.js';
import type { Invalid, Name, Node, TypeSyntax } from './types.js';

/** `[Cooldown(30, PerUser = false)]`. Both `Name = x` and `name: x` give a named argument. */
export interface Attribute extends Node {
  readonly name: Name;
  readonly arguments: readonly Argument[];
}

export interface Declared extends Node {
  readonly attributes: readonly Attribute[];
  /** As written: `global`, `extern`, `const`, `static`, `readonly`, `override`, `required`, `public`… */
  readonly modifiers: readonly Name[];
}

export interface Declarator extends Node {
  readonly name: Name;
  readonly initializer?: Expression;
}

/** A local, a script variable or a field. */
export interface VariableDeclaration extends Declared {
  readonly kind: 'variables';
  readonly type: TypeSyntax;
  readonly declarators: readonly Declarator[];
  /** After `using`: each value is disposed of where its block ends. */
  readonly isUsing?: boolean;
}

export interface Parameter extends Node {
  /** A record's also go to its properties, and may be written `[property: …]`. */
  readonly attributes?: readonly Attribute[];
  readonly modifier?: 'ref' | 'out' | 'params' | 'this';
  readonly type: TypeSyntax;
  readonly name: Name;
  readonly defaultValue?: Expression;
}

/** `where T : class, IComparable<T>`. `class`, `struct`, `notnull` and `new` (for `new()`) appear as named types. */
export interface Constraint extends Node {
  readonly parameter: Name;
  readonly bounds: readonly TypeSyntax[];
}

/** A function, a method or a local function. An expression body follows `=>`. */
export interface FunctionDeclaration extends Declared {
  readonly kind: 'function';
  readonly returnType: TypeSyntax;
  readonly name: Name;
  readonly typeParameters: readonly Name[];
  readonly constraints: readonly Constraint[];
  readonly parameters: readonly Parameter[];
  readonly body: Block | Expression;
}

export interface ConstructorDeclaration extends Declared {
  readonly kind: 'constructor';
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  /** The arguments of `: this(…)`. */
  readonly chained?: readonly Argument[];
  readonly body: Block | Expression;
}

export interface Accessor extends Node {
  readonly keyword: 'get' | 'set' | 'init';
  readonly modifiers: readonly Name[];
  readonly body?: Block | Expression;
}

/** `int X => 1;` is written as one `get` accessor. */
export interface PropertyDeclaration extends Declared {
  readonly kind: 'property';
  readonly type: TypeSyntax;
  readonly name: Name;
  readonly accessors: readonly Accessor[];
  readonly initializer?: Expression;
}

export interface EnumDeclaration extends Declared {
  readonly kind: 'enum';
  readonly name: Name;
  readonly underlyingType?: TypeSyntax;
  readonly members: readonly Declarator[];
}

export interface ClassDeclaration extends Declared {
  readonly kind: 'class';
  readonly isRecord: boolean;
  /** It names a base class or an interface, which the parser has reported. */
  readonly hasBase?: true;
  readonly name: Name;
  /** The primary constructor's. */
  readonly parameters?: readonly Parameter[];
  readonly members: readonly Declaration[];
}

export type Declaration =
  | VariableDeclaration
  | FunctionDeclaration
  | ConstructorDeclaration
  | PropertyDeclaration
  | EnumDeclaration
  | ClassDeclaration
  | Invalid;

/**
 * A file, or one entry in the REPL. `using` directives and namespaces leave no node.
 * Statements parse at the top level too; the checker allows them only in the REPL.
 */
export interface Script extends Node {
  /** Those written `[script: Name(…)]` or `[assembly: Name(…)]`. */
  readonly attributes: readonly Attribute[];
  readonly members: readonly (Declaration | Statement)[];
}
