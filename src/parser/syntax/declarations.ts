import type { Argument, Expression } from './expressions.js';
import type { Block, Statement } from './statements.js';
import type { Invalid, Name, NamedType, Node, TypeSyntax } from './types.js';

/** `[Cooldown(30, PerUser = false)]`. Both `Name = x` and `name: x` give a named argument. */
export interface Attribute extends Node {
  readonly name: Name;
  readonly arguments: readonly Argument[];
}

export interface Declared extends Node {
  readonly attributes: readonly Attribute[];
  /** As written: `global`, `extern`, `const`, `static`, `readonly`, `override`, `required`, `event`, `public`… */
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
  /** The `await` before that `using`. */
  readonly awaited?: Node;
}

export interface Parameter extends Node {
  /** A record's also go to its properties, and may be written `[property: …]`. */
  readonly attributes?: readonly Attribute[];
  readonly modifier?: 'ref' | 'out' | 'params' | 'this';
  /** `this ref` */
  readonly takesVariable?: boolean;
  readonly type: TypeSyntax;
  readonly name: Name;
  readonly defaultValue?: Expression;
}

/** `where T : class, IComparable<T>`. `class`, `struct`, `notnull` and `new` (for `new()`) appear as named types. */
export interface Constraint extends Node {
  readonly parameter: Name;
  readonly bounds: readonly TypeSyntax[];
}

export interface TypeParameter extends Name {
  readonly variance?: 'in' | 'out';
}

export interface Generic {
  readonly typeParameters: readonly TypeParameter[];
  readonly constraints: readonly Constraint[];
}

export interface Signature extends Generic {
  readonly returnType: TypeSyntax;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
}

/** A function, a method, a local function, or an operator, whose name is like `operator +` or `implicit operator`. */
export interface FunctionDeclaration extends Declared, Signature {
  readonly kind: 'function';
  /** The `IShape` of `double IShape.Area()`. */
  readonly explicitInterface?: NamedType;
  /** An expression follows `=>`. Only a member of a type can have none. */
  readonly body?: Block | Expression;
}

export interface ChainedCall {
  readonly to: 'this' | 'base';
  readonly arguments: readonly Argument[];
}

export interface ConstructorDeclaration extends Declared {
  readonly kind: 'constructor';
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  /** `: this(…)` or `: base(…)`. */
  readonly chained?: ChainedCall;
  readonly body: Block | Expression;
}

export interface Accessor extends Node {
  readonly keyword: 'get' | 'set' | 'init' | 'add' | 'remove';
  readonly modifiers: readonly Name[];
  readonly body?: Block | Expression;
}

/** `int X => 1;` is written as one `get` accessor. */
export interface PropertyDeclaration extends Declared {
  readonly kind: 'property';
  readonly type: TypeSyntax;
  readonly name: Name;
  readonly explicitInterface?: NamedType;
  /** An indexer's, whose name is `this[]`. */
  readonly parameters?: readonly Parameter[];
  readonly accessors: readonly Accessor[];
  readonly initializer?: Expression;
}

interface DeclaredType extends Declared {
  readonly name: Name;
  /** The parts of the name of the namespace that it is straight inside. */
  readonly namespace?: readonly string[];
}

export interface EnumMember extends Declarator {
  readonly attributes: readonly Attribute[];
}

export interface EnumDeclaration extends DeclaredType {
  readonly kind: 'enum';
  readonly underlyingType?: TypeSyntax;
  readonly members: readonly EnumMember[];
}

export interface ClassDeclaration extends DeclaredType, Generic {
  readonly kind: 'class';
  readonly keyword: 'class' | 'struct' | 'interface';
  readonly isRecord: boolean;
  /** The primary constructor's. */
  readonly parameters?: readonly Parameter[];
  /** Its base class, if it has one, then its interfaces. */
  readonly bases: readonly TypeSyntax[];
  /** What the primary constructor passes to the base class. */
  readonly baseArguments?: readonly Argument[];
  readonly members: readonly Declaration[];
}

export interface DelegateDeclaration extends DeclaredType, Signature {
  readonly kind: 'delegate';
}

export type TypeDeclaration = EnumDeclaration | ClassDeclaration | DelegateDeclaration;

/** `extension(string text) { … }`. The receiver's name is empty where all its members are static. */
export interface ExtensionDeclaration extends Declared, Generic {
  readonly kind: 'extension';
  readonly receiver: Parameter;
  readonly members: readonly Declaration[];
}

export type Declaration =
  | VariableDeclaration
  | FunctionDeclaration
  | ConstructorDeclaration
  | PropertyDeclaration
  | TypeDeclaration
  | ExtensionDeclaration
  | Invalid;

/** `using System;`, `using static System.Math;` or `using Scores = List<int>;`. */
export interface UsingDirective {
  readonly target: TypeSyntax;
  readonly isStatic: boolean;
  readonly alias?: Name;
  /** The namespace that it is written in, and holds for. */
  readonly namespace?: readonly string[];
}

/**
 * A file, or one entry in the REPL. A namespace leaves only its name, on the types in it.
 * Statements parse at the top level too; the checker allows them only in the REPL.
 */
export interface Script extends Node {
  /** Those written `[script: Name(…)]` or `[assembly: Name(…)]`. */
  readonly attributes: readonly Attribute[];
  readonly usings: readonly UsingDirective[];
  readonly members: readonly (Declaration | Statement)[];
}
