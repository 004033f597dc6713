// The typed tree. Names, overloads and conversions are settled, and C#'s many forms are reduced to these few.
import type { Span } from '../../diagnostics/source-file.js';
import type { OperandKind, Operator } from '../../runtime/arithmetic.js';
import type { Value } from '../../runtime/value.js';
import type { Method, Property } from '../../types/members.js';
import type { Substitution, Type } from '../../types/type.js';
import type { FieldSymbol, FunctionCode, LocalSymbol, VariableSymbol } from './symbols.js';

interface Typed {
  readonly type: Type;
  readonly span: Span;
}

export interface Constant extends Typed {
  readonly kind: 'constant';
  readonly value: Value;
}

/** `default(T)`, `typeof(T)`, `new T()`, running a class's static constructor, or the stand-in for a mistake. */
export interface Leaf extends Typed {
  readonly kind: 'default' | 'typeof' | 'construct' | 'startClass' | 'invalid';
  readonly subject?: Type;
}

export interface Local extends Typed {
  readonly kind: 'local';
  readonly symbol: LocalSymbol;
  /** It is `this`, written `base`. */
  readonly isBase?: boolean;
}

export interface Variable extends Typed {
  readonly kind: 'variable';
  readonly symbol: VariableSymbol;
  /** A generic class has its static fields once for each set of type arguments. */
  readonly owner?: Type;
}

export interface Field extends Typed {
  readonly kind: 'field';
  readonly target: Expression;
  readonly symbol: FieldSymbol;
}

/** Of a tuple or an anonymous object. */
export interface Item extends Typed {
  readonly kind: 'item';
  readonly target: Expression;
  readonly index: number;
}

export interface ArrayElement extends Typed {
  readonly kind: 'element';
  readonly target: Expression;
  readonly indexes: readonly Expression[];
}

interface MemberUse extends Typed {
  readonly receiver?: Expression;
  /** One for each parameter, in the parameters' order. */
  readonly arguments: readonly Expression[];
  /** For the type parameters of the member and of its type. */
  readonly substitution: Substitution;
  /** The receiver's type, or the type before the dot of a static member. */
  readonly receiverType: Type;
  /** Written `base.…`: the member itself runs, though it is virtual. */
  readonly isDirect?: boolean;
}

export interface Call extends MemberUse {
  readonly kind: 'call';
  readonly method: Method;
}

/** A property or an indexer. */
export interface Accessor extends MemberUse {
  readonly kind: 'accessor';
  readonly property: Property;
}

export interface Invoke extends Typed {
  readonly kind: 'invoke';
  readonly target: Expression;
  readonly arguments: readonly Expression[];
}

export type Place = Local | Variable | Field | Item | ArrayElement | Accessor;

export interface Assign extends Typed {
  readonly kind: 'assign';
  readonly target: Place;
  readonly value: Expression;
}

/** A `ref` or `out` argument. */
export interface Reference extends Typed {
  readonly kind: 'reference';
  readonly target: Place;
}

export interface Binary extends Typed {
  readonly kind: 'binary';
  readonly operator: Operator;
  readonly operands: OperandKind;
  readonly isChecked: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

export interface ShortCircuit extends Typed {
  readonly kind: 'and' | 'or' | 'coalesce';
  readonly left: Expression;
  readonly right: Expression;
}

export interface Unary extends Typed {
  readonly kind: 'not' | 'negate' | 'throw' | 'rethrow';
  readonly operand: Expression;
}

export interface Convert extends Typed {
  readonly kind: 'convert';
  /** `retype` does nothing in a run; `unwrap` turns a `T?` into a `T`; `tryCast` is `as`. */
  readonly how: 'retype' | 'numeric' | 'checkedNumeric' | 'unwrap' | 'upcast' | 'cast' | 'tryCast';
  readonly operand: Expression;
}

export interface Await extends Typed {
  readonly kind: 'await';
  readonly operand: Expression;
}

export interface TypeTest extends Typed {
  readonly kind: 'is';
  readonly operand: Expression;
  readonly tested: Type;
}

export interface Conditional extends Typed {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface TextPart {
  readonly value: Expression;
  readonly format?: string;
  readonly alignment?: number;
}

/** Interpolation, and `+` on strings. */
export interface Concat extends Typed {
  readonly kind: 'concat';
  readonly parts: readonly TextPart[];
}

export interface Sequence extends Typed {
  readonly kind: 'sequence';
  readonly steps: readonly Expression[];
  readonly result: Expression;
}

/** An array, a tuple or an anonymous object. */
export interface Aggregate extends Typed {
  readonly kind: 'array';
  readonly items: readonly Expression[];
}

/** Gives an object the fields that its class declares itself. */
export interface NewObject extends Typed {
  readonly kind: 'object';
  readonly items: readonly Expression[];
  /** How many fields its base classes have. */
  readonly firstIndex: number;
  /** Holds the object where a derived class has made it already. Otherwise a new one is made. */
  readonly heir?: LocalSymbol;
}

export interface Closure extends Typed {
  readonly kind: 'closure';
  readonly code: FunctionCode;
  /** The function that it only passes its arguments on to, if it is made from that one's name. */
  readonly standsFor?: Pick<Call, 'method' | 'substitution'>;
}

export type IntrinsicName =
  | 'newArray'
  | 'newGrid'
  | 'sliceArray'
  | 'narrowIndex'
  | 'joinSequences'
  | 'mapSequence'
  | 'boxItems'
  | 'copyObject'
  | 'adopt'
  | 'equals'
  | 'bindReceiver'
  | 'forwardTo'
  | 'combineDelegates'
  | 'removeDelegate'
  | 'noArmMatched'
  | 'enterLock'
  | 'exitLock';

/** A small operation of the language that no script can name. */
export interface Intrinsic extends Typed {
  readonly kind: 'intrinsic';
  readonly name: IntrinsicName;
  readonly arguments: readonly Expression[];
}

export type Expression =
  | Constant
  | Leaf
  | Place
  | Call
  | Invoke
  | Assign
  | Reference
  | Binary
  | ShortCircuit
  | Unary
  | Convert
  | Await
  | TypeTest
  | Conditional
  | Concat
  | Sequence
  | Aggregate
  | NewObject
  | Closure
  | Intrinsic;

export interface Block {
  readonly kind: 'block';
  /** Fresh each time the block is entered. */
  readonly locals: readonly LocalSymbol[];
  readonly statements: readonly Statement[];
}

export interface Evaluate {
  readonly kind: 'evaluate';
  readonly expression: Expression;
}

export interface If {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Statement;
  readonly otherwise?: Statement;
}

export interface Loop {
  readonly kind: 'loop';
  readonly span: Span;
  /** Those that the condition declares: fresh on each turn. */
  readonly locals: readonly LocalSymbol[];
  readonly condition: Expression;
  readonly testsFirst: boolean;
  readonly body: Statement;
  readonly steps: readonly Expression[];
}

export interface Foreach {
  readonly kind: 'foreach';
  readonly span: Span;
  readonly collection: Expression;
  /** Takes each item. Nothing captures it. */
  readonly item: LocalSymbol;
  readonly body: Statement;
}

export interface Switch {
  readonly kind: 'switch';
  /** Tried in order. That of `default` comes last, and its test is `true`. */
  readonly cases: readonly { readonly test: Expression; readonly section: number }[];
  readonly sections: readonly Statement[];
}

export interface Catch {
  readonly type: Type;
  /** A temporary that takes the exception. */
  readonly caught: LocalSymbol;
  readonly locals: readonly LocalSymbol[];
  /** Sets the script's own variable, then tests `when`. */
  readonly filter: Expression;
  readonly body: Statement;
}

export interface Try {
  readonly kind: 'try';
  readonly body: Statement;
  readonly catches: readonly Catch[];
  readonly finally?: Statement;
}

export interface Return {
  readonly kind: 'return';
  /** A lambda's is set once its return type is known. */
  value?: Expression;
}

export interface Jump {
  readonly kind: 'break' | 'continue';
}

/** `yield return`. A `yield break` is a `return`. */
export interface Yield {
  readonly kind: 'yield';
  readonly value: Expression;
}

export interface Goto {
  readonly kind: 'goto';
  readonly label: symbol;
}

/** Sections that run one after another. A `goto` inside them goes on at the section that has its label. */
export interface Labeled {
  readonly kind: 'labeled';
  readonly span: Span;
  readonly sections: readonly Statement[];
  readonly labels: ReadonlyMap<symbol, number>;
}

export type Statement = Block | Evaluate | If | Loop | Foreach | Switch | Try | Return | Jump | Yield | Goto | Labeled;
