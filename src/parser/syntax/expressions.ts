import type { Parameter } from './declarations.js';
import type { Pattern } from './patterns.js';
import type { Block } from './statements.js';
import type { Invalid, Name, Node, TypeSyntax } from './types.js';

/** The checker picks the type from the value and the suffix, and reports one that is too large. */
export interface IntegerLiteral extends Node {
  readonly kind: 'integer';
  readonly value: bigint;
  readonly suffix: '' | 'u' | 'l' | 'ul';
}

export interface RealLiteral extends Node {
  readonly kind: 'real';
  /** Without underscores or the suffix: `1.50`, `.5`, `2e-3`, `7`. */
  readonly digits: string;
  readonly type: 'float' | 'double' | 'decimal';
}

/** The value has its escapes resolved; a `char` is one UTF-16 unit. */
export interface TextLiteral extends Node {
  readonly kind: 'string' | 'char';
  readonly value: string;
}

export interface BoolLiteral extends Node {
  readonly kind: 'bool';
  readonly value: boolean;
}

/** `receiver` is the value before the nearest enclosing `?.`; see ConditionalAccess. */
export interface Word extends Node {
  readonly kind: 'null' | 'this' | 'base' | 'receiver';
}

export interface Hole extends Node {
  readonly value: Expression;
  readonly alignment?: Expression;
  readonly format?: string;
}

export interface Interpolation extends Node {
  readonly kind: 'interpolation';
  readonly parts: readonly (string | Hole)[];
}

/** Also `_`, `nameof`, and a type keyword before a dot, as in `int.Parse`. */
export interface NameExpression extends Node {
  readonly kind: 'name';
  readonly name: Name;
  readonly typeArguments: readonly TypeSyntax[];
}

export interface MemberAccess extends Node {
  readonly kind: 'member';
  readonly target: Expression;
  /** Its text is empty where nothing follows the dot, which the parser reports. */
  readonly name: Name;
  readonly typeArguments: readonly TypeSyntax[];
}

/** `a?.b.c()` has the target `a`, and the access `receiver.b.c()`. `a?.b = 1` is an assignment to this node. */
export interface ConditionalAccess extends Node {
  readonly kind: 'conditionalAccess';
  readonly target: Expression;
  readonly access: Expression;
}

export interface Argument extends Node {
  readonly name?: Name;
  readonly modifier?: 'ref' | 'out';
  readonly value: Expression;
}

export interface Call extends Node {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
}

export interface ElementAccess extends Node {
  readonly kind: 'element';
  readonly target: Expression;
  readonly arguments: readonly Argument[];
}

/** `^` counts from the end. A postfix `!` leaves no node. */
export interface Unary extends Node {
  readonly kind: 'unary';
  readonly operator: '+' | '-' | '!' | '~' | '^';
  readonly operand: Expression;
}

export interface Await extends Node {
  readonly kind: 'await';
  readonly operand: Expression;
}

export interface Increment extends Node {
  readonly kind: 'increment';
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||' | '??';

export interface Binary extends Node {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Node {
  readonly kind: 'assignment';
  /** The `+` of `+=`; absent for a plain `=`. */
  readonly operator?: ArithmeticOperator | '??';
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Node {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Cast extends Node {
  readonly kind: 'cast' | 'as';
  readonly type: TypeSyntax;
  readonly operand: Expression;
}

export interface Is extends Node {
  readonly kind: 'is';
  readonly operand: Expression;
  readonly pattern: Pattern;
}

export interface SwitchArm extends Node {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly value: Expression;
}

export interface SwitchExpression extends Node {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly arms: readonly SwitchArm[];
}

export interface LambdaParameter extends Omit<Parameter, 'type'> {
  readonly type?: TypeSyntax;
  /** In a lambda made of a query's clause: the variables that it stands for. Several come as one anonymous object. */
  readonly rangeVariables?: readonly Name[];
}

export interface Lambda extends Node {
  readonly kind: 'lambda';
  readonly isAsync?: boolean;
  readonly returnType?: TypeSyntax;
  readonly parameters: readonly LambdaParameter[];
  /** `delegate { }`, which fits whatever parameters are wanted. */
  readonly ignoresParameters?: true;
  readonly body: Block | Expression;
}

/** `Name = value` inside braces. */
export interface MemberInitializer extends Node {
  readonly kind: 'memberInitializer';
  readonly name: Name;
  readonly value: Expression;
}

/** `[key] = value` inside braces. */
export interface IndexInitializer extends Node {
  readonly kind: 'indexInitializer';
  readonly arguments: readonly Argument[];
  readonly value: Expression;
}

/** Braces after `new` or `with`, after a variable's `=`, or nested in other such braces. */
export interface Initializer extends Node {
  readonly kind: 'initializer';
  readonly elements: readonly (Expression | MemberInitializer | IndexInitializer)[];
}

/** `new T(…) { … }`; there is no type in `new(…)`. */
export interface NewObject extends Node {
  readonly kind: 'new';
  readonly type?: TypeSyntax;
  readonly arguments: readonly Argument[];
  readonly initializer?: Initializer;
}

/** `new int[3][]` has the element `int[]`, rank 1 and one size. There is no element in `new[] { … }`. */
export interface NewArray extends Node {
  readonly kind: 'newArray';
  readonly element?: TypeSyntax;
  readonly rank: number;
  readonly sizes: readonly Expression[];
  readonly initializer?: Initializer;
}

/** `new { Name = x, user.Color }`. */
export interface NewAnonymous extends Node {
  readonly kind: 'newAnonymous';
  readonly initializer: Initializer;
}

export interface With extends Node {
  readonly kind: 'with';
  readonly target: Expression;
  readonly initializer: Initializer;
}

/** `[1, ..others]`. */
export interface Collection extends Node {
  readonly kind: 'collection';
  readonly elements: readonly { readonly isSpread: boolean; readonly value: Expression }[];
}

export interface Tuple extends Node {
  readonly kind: 'tuple';
  readonly elements: readonly Argument[];
}

/** `int n` after `out`, or inside a tuple. `var (a, b)` is written as the tuple `(var a, var b)`. */
export interface DeclarationExpression extends Node {
  readonly kind: 'declaration';
  readonly type: TypeSyntax;
  readonly name: Name;
}

export interface Range extends Node {
  readonly kind: 'range';
  readonly from?: Expression;
  readonly to?: Expression;
}

export interface Default extends Node {
  readonly kind: 'default';
  readonly type?: TypeSyntax;
}

export interface TypeOf extends Node {
  readonly kind: 'typeof' | 'sizeof';
  readonly type: TypeSyntax;
}

/** `(x)`, `throw x`, `checked(x)` and `unchecked(x)`. */
export interface Wrapped extends Node {
  readonly kind: 'parenthesized' | 'throw' | 'checked' | 'unchecked';
  readonly operand: Expression;
}

/** The span of a clause is that of its first word. */
export interface FromClause extends Node {
  readonly kind: 'from';
  readonly type?: TypeSyntax;
  readonly name: Name;
  readonly source: Expression;
}

export interface JoinClause extends Omit<FromClause, 'kind'> {
  readonly kind: 'join';
  readonly outerKey: Expression;
  readonly innerKey: Expression;
  readonly into?: Name;
}

export interface LetClause extends Node {
  readonly kind: 'let';
  readonly name: Name;
  readonly value: Expression;
}

export interface WhereClause extends Node {
  readonly kind: 'where';
  readonly condition: Expression;
}

export interface OrderClause extends Node {
  readonly kind: 'orderby';
  readonly keys: readonly { readonly value: Expression; readonly isDescending: boolean }[];
}

/** `select value`, or `group value by key`. More clauses follow it only with `into`. */
export interface ResultClause extends Node {
  readonly kind: 'result';
  readonly value: Expression;
  readonly key?: Expression;
  readonly into?: Name;
}

export type QueryClause = FromClause | JoinClause | LetClause | WhereClause | OrderClause | ResultClause;

/** `from x in xs where x > 0 select x * 2`. One that lacks its last clause has been reported. */
export interface Query extends Node {
  readonly kind: 'query';
  readonly from: FromClause;
  readonly clauses: readonly QueryClause[];
}

export type Expression =
  | IntegerLiteral
  | RealLiteral
  | TextLiteral
  | BoolLiteral
  | Word
  | Interpolation
  | NameExpression
  | MemberAccess
  | ConditionalAccess
  | Call
  | ElementAccess
  | Unary
  | Await
  | Increment
  | Binary
  | Assignment
  | Conditional
  | Cast
  | Is
  | SwitchExpression
  | Lambda
  | Query
  | Initializer
  | NewObject
  | NewArray
  | NewAnonymous
  | With
  | Collection
  | Tuple
  | DeclarationExpression
  | Range
  | Default
  | TypeOf
  | Wrapped
  | Invalid;
