import { type Diagnostic, error, type Hint, warning } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Operator } from '../../runtime/arithmetic.js';
import { VoidType } from '../../types/core-types.js';
import type { Registry } from '../../types/registry.js';
import type { Type } from '../../types/type.js';
import type { Argument } from '../fitting/applicability.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { invalid } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType } from '../tree/placeholder-types.js';
import type { Container, FieldSymbol, FunctionCode, LocalSymbol, VariableSymbol } from '../tree/symbols.js';
import type { Expression, Return, Statement } from '../tree/tree.js';
import type { Named, Probe, Reachable } from './probe.js';
import { Scope } from './scope.js';
import type { ScriptScope } from './script-scope.js';

/** How each rule reaches the others, so that their files need not import one another in a circle. */
export interface Rules {
  expression(context: Context, syntax: Syntax.Expression): Operand;
  statement(context: Context, syntax: Syntax.Statement): Statement;
  readonly dynamic: DynamicRules;
}

/** For operands of the type `dynamic`. Those that can give undefined do so where there is none. */
export interface DynamicRules {
  member(context: Context, receiver: Expression, name: Syntax.Name, span: Span): Expression;
  element(context: Context, target: Expression, indexes: readonly Operand[], span: Span): Expression;
  call(context: Context, group: MethodGroup, args: readonly Argument[], span: Span): Expression | undefined;
  convert(context: Context, value: Expression, to: Type, span: Span, isCast: boolean): Expression;
  binary(context: Context, operator: Operator, left: Expression, right: Expression, span: Span): Expression | undefined;
  unary(context: Context, operator: '+' | '-' | '!' | '~', operand: Expression, span: Span): Expression;
}

export interface PendingReturn {
  readonly statement: Return;
  readonly value?: Operand;
  readonly span: Span;
}

export interface CaseJumps {
  readonly finallyBlock?: Syntax.Block;
  readonly pending: { readonly label: symbol; readonly value?: Expression; readonly span: Span }[];
}

/** Where in a script the checker is. */
interface Surroundings {
  readonly rules: Rules;
  readonly script: ScriptScope;
  readonly diagnostics: Diagnostic[];
  readonly probe?: Probe;
  readonly container: Container;
  readonly scope: Scope;
  readonly typeParameters: readonly Type[];
  /** Absent where there is no object to work on. */
  readonly self?: LocalSymbol;
  /** What `field` means, inside a property. */
  readonly backing?: FieldSymbol | VariableSymbol;
  /** In a lambda, the returns are gathered until its type is known. */
  readonly returns: Type | PendingReturn[];
  /** In a constructor or an `init` accessor, where read-only fields can be set. */
  readonly constructing?: 'constructor' | 'initAccessor';
  readonly overflow?: 'checked' | 'unchecked';
  readonly canBreak?: boolean;
  readonly canContinue?: boolean;
  /** The innermost one. No jump leaves it. */
  readonly finallyBlock?: Syntax.Block;
  /** Takes each `goto case` of the innermost `switch`. */
  readonly caseJumps?: CaseJumps;
  /** Where C# allows no `yield return`, as the end of a sentence. */
  readonly noYieldIn?: string;
  /** Where C# allows no `await`, as the end of a sentence. */
  readonly noAwaitIn?: string;
  /** The target of the assignment that is being checked. */
  readonly written?: { readonly span: Span; readonly operator?: string };
  /** What a bare `throw;` throws. */
  readonly caught?: LocalSymbol;
  /** The value before the nearest `?.`. */
  readonly receiver?: Expression;
}

export class Context {
  constructor(readonly at: Surroundings) {}

  get script(): ScriptScope {
    return this.at.script;
  }

  get registry(): Registry {
    return this.at.script.registry;
  }

  get scope(): Scope {
    return this.at.scope;
  }

  get code(): FunctionCode {
    return this.at.scope.code;
  }

  with(changes: Partial<Surroundings>): Context {
    // Not a spread, after which V8 would give each copy a shape of its own.
    return new Context(Object.assign({}, this.at, changes));
  }

  inNewScope(changes: Partial<Surroundings> = {}): Context {
    return this.with({ scope: new Scope(this.code, this.scope), ...changes });
  }

  /** A lambda or a local function sees the names around it; any other function starts afresh. */
  inFunction(code: FunctionCode, returns: Surroundings['returns']): Context {
    const { rules, script, diagnostics, probe, container, typeParameters, self, backing, overflow } = this.at;
    const scope = new Scope(code, code.parent && this.scope);
    const inherited = { rules, script, diagnostics, probe, container, typeParameters, self, backing, overflow };
    return new Context({ scope, returns, ...inherited });
  }

  /** Gives a stand-in, so that a rule can end with `return context.error(…)`. */
  error(code: string, span: Span, message: string, hint?: Hint): Expression {
    this.at.diagnostics.push(error(code, span, message, hint));
    return invalid(span);
  }

  warn(code: string, span: Span, message: string, hint?: Hint): void {
    this.at.diagnostics.push(warning(code, span, message, hint));
  }

  /** The script's own words, for a message. */
  quote(span: Span): string {
    const text = this.script.file.textOf(span).replace(/\s+/g, ' ');
    return text.length > 40 ? `\`${text.slice(0, 39)}…\`` : `\`${text}\``;
  }

  answerProbe(span: Span, reachable: () => readonly Reachable[]): void {
    const { probe } = this.at;
    if (!probe || probe.offset < span.start || probe.offset > span.end) return;
    const found = reachable();
    if (found.length > 0) probe.reachable = found;
  }

  /** Tells the probe, if there is one, what the name at a span stands for. */
  noteMeaning(span: Span, symbol: Named, owner?: Type): void {
    const { probe } = this.at;
    if (probe && probe.offset >= span.start && probe.offset <= span.end) probe.meant = { span, symbol, owner };
  }

  noteDeclaration(span: Span, symbol: Named): void {
    if (!this.at.probe) return;
    this.at.probe.declarations.set(symbol, span);
    this.noteMeaning(span, symbol);
  }

  statement(syntax: Syntax.Statement): Statement {
    this.script.countStep();
    return this.at.rules.statement(this, syntax);
  }

  /** Checks an expression whose type may still depend on where it is used. */
  operand(syntax: Syntax.Expression): Operand {
    this.script.countStep();
    return this.at.rules.expression(this, syntax);
  }

  /** Checks an expression that must have a value of its own type. */
  value(syntax: Syntax.Expression): Expression {
    return this.requireValue(this.settle(this.operand(syntax)));
  }

  /** Gives a flexible operand the type that it has by itself. */
  settle(operand: Operand): Expression {
    if (operand.kind !== 'flexible') return operand;
    if (operand.natural) return operand.natural();
    const before = this.at.diagnostics.length;
    operand.as(ErrorType);
    if (this.at.diagnostics.length > before) return invalid(operand.span);
    const message = `There is no telling the type of ${operand.description} here.`;
    return this.error('no-type', operand.span, message, 'Put it in a variable whose type is written out.');
  }

  requireValue(expression: Expression): Expression {
    if (expression.type !== VoidType) return expression;
    const message = `${this.quote(expression.span)} gives nothing back, but a value is needed here.`;
    return this.error('void-value', expression.span, message);
  }
}
