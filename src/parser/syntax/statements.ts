import type { FunctionDeclaration, VariableDeclaration } from './declarations.js';
import type { Expression } from './expressions.js';
import type { Pattern } from './patterns.js';
import type { Invalid, Name, Node, TypeSyntax } from './types.js';

export interface Block extends Node {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface CheckedBlock extends Node {
  readonly kind: 'checkedBlock';
  readonly isChecked: boolean;
  readonly body: Block;
}

/** Any expression parses here; the checker says if it does nothing. */
export interface ExpressionStatement extends Node {
  readonly kind: 'expression';
  readonly expression: Expression;
}

export interface If extends Node {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Statement;
  readonly otherwise?: Statement;
}

export interface While extends Node {
  readonly kind: 'while' | 'do';
  readonly condition: Expression;
  readonly body: Statement;
}

export interface For extends Node {
  readonly kind: 'for';
  readonly initializers: readonly (VariableDeclaration | ExpressionStatement)[];
  readonly condition?: Expression;
  readonly steps: readonly ExpressionStatement[];
  readonly body: Statement;
}

export interface Foreach extends Node {
  readonly kind: 'foreach';
  /** The `await` before it. */
  readonly awaited?: Node;
  /** A declaration, or a tuple of them. */
  readonly variable: Expression;
  readonly collection: Expression;
  readonly body: Statement;
}

/** `default:` has no pattern. */
export interface SwitchLabel extends Node {
  readonly pattern?: Pattern;
  readonly guard?: Expression;
}

export interface SwitchSection extends Node {
  readonly labels: readonly SwitchLabel[];
  readonly statements: readonly Statement[];
}

export interface Switch extends Node {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly sections: readonly SwitchSection[];
}

export interface Catch extends Node {
  readonly type?: TypeSyntax;
  readonly name?: Name;
  readonly filter?: Expression;
  readonly body: Block;
}

export interface Try extends Node {
  readonly kind: 'try';
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finally?: Block;
}

export interface Lock extends Node {
  readonly kind: 'lock';
  readonly gate: Expression;
  readonly body: Statement;
}

export interface Using extends Node {
  readonly kind: 'using';
  /** The `await` before it. */
  readonly awaited?: Node;
  readonly resource: VariableDeclaration | Expression;
  readonly body: Statement;
}

export interface Exit extends Node {
  readonly kind: 'return' | 'throw';
  readonly value?: Expression;
}

/** `yield break` has no value. */
export interface Yield extends Node {
  readonly kind: 'yield';
  readonly value?: Expression;
}

/** `name:`, which stands before the statement that it names, in the same list. */
export interface Label extends Node {
  readonly kind: 'label';
  readonly name: Name;
}

export interface Goto extends Node {
  readonly kind: 'goto';
  readonly label: Name;
}

/** `goto default` has no value. */
export interface GotoCase extends Node {
  readonly kind: 'gotoCase';
  readonly value?: Expression;
}

export interface Bare extends Node {
  readonly kind: 'break' | 'continue' | 'empty';
}

export type Statement =
  | Block
  | CheckedBlock
  | ExpressionStatement
  | VariableDeclaration
  | FunctionDeclaration
  | If
  | While
  | For
  | Foreach
  | Switch
  | Try
  | Lock
  | Using
  | Exit
  | Yield
  | Label
  | Goto
  | GotoCase
  | Bare
  | Invalid;
