// From a syntax tree to a typed one. Declarations come in any order, so it takes several passes: type names,
// signatures, the values that signatures and other values need, and last the bodies.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import type { ParseResult } from '../parser/parse.js';
import type * as Syntax from '../parser/syntax.js';
import { DEFAULT_LIMITS, type Limits } from '../runtime/environment.js';
import { LimitExceeded } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { VoidType } from '../types/core-types.js';
import type { Type } from '../types/type.js';
import { Context, type Rules } from './context/context.js';
import type { Probe } from './context/probe.js';
import { Scope } from './context/scope.js';
import { ScriptScope } from './context/script-scope.js';
import { WrittenCode } from './context/written-code.js';
import { checkAttributes } from './declarations/attributes.js';
import { refuseVirtual, reportMissingReturnType } from './declarations/class-members.js';
import { type Bodies, declareMethod, declareVariables } from './declarations/member-declarations.js';
import { declareStaticProperty } from './declarations/property-declarations.js';
import { declareTypes } from './declarations/type-declarations.js';
import { DYNAMIC_RULES } from './dynamic/dynamic-rules.js';
import { checkExpression } from './expressions/expressions.js';
import { hasEffect } from './functions/expression-statements.js';
import { withImpliedMain } from './implied-main.js';
import { checkEntryStatement, checkShownValue, entryCode, type ShownValue } from './interactive.js';
import { withoutCascades } from './names/cascades.js';
import { requireIdle } from './names/idle-attributes.js';
import { checkStatement } from './statements/statements.js';
import {
  type AppliedAttribute,
  type Container,
  containerOf,
  FunctionCode,
  type FunctionSymbol,
  isScriptFunction,
  type VariableSymbol,
} from './tree/symbols.js';

export interface CheckOptions {
  /** An entry in the REPL, where statements stand at the top level. */
  readonly isInteractive?: boolean;
  /** A script outside the bot, whose statements at the top level stand for its `Main`. */
  readonly isProgram?: boolean;
  /** The last entry that worked. Its names, and those of the ones before it, are in reach. */
  readonly previous?: CheckedScript;
  readonly probe?: Probe;
  /** For a tool that reads the scope's `written` afterwards. */
  readonly keepsSyntax?: boolean;
}

export interface CheckedScript {
  readonly scope: ScriptScope;
  readonly diagnostics: readonly Diagnostic[];
  readonly hasSyntaxErrors: boolean;
  readonly attributes: readonly AppliedAttribute[];
  /** At the top level. */
  readonly functions: readonly FunctionSymbol[];
  readonly variables: readonly VariableSymbol[];
  /** Of its classes. */
  readonly methods: readonly FunctionSymbol[];
  readonly shown?: ShownValue;
}

/** The bot waits while a script is checked. An everyday one takes a hundredth of this time. */
function checkingLimits({ text }: SourceFile): Limits {
  return { ...DEFAULT_LIMITS, seconds: 5 + text.length / 100_000, megabytes: 64 };
}

const RULES: Rules = { expression: checkExpression, statement: checkStatement, dynamic: DYNAMIC_RULES };

function declareStatement(context: Context, syntax: Syntax.Statement, isInteractive: boolean): void {
  if (isInteractive) {
    const code = entryCode(context, syntax);
    context.at.container.initializers.push(code);
    // In order with `var` declarations, which may use what it declares.
    context.script.defer(code, () => checkEntryStatement(context, code, syntax));
  } else if (syntax.kind !== 'empty') {
    const hint =
      'Move it into the function that should run it. Statements stand outside only in a file for `tas run` that has no `Main`.';
    context.error('misplaced-statement', syntax.span, 'This statement must go inside a function.', hint);
  }
}

/** An expression at the end of an entry is shown, unless it has both an effect and a `;`. */
function shownStatement(context: Context, { members }: Syntax.Script): Syntax.ExpressionStatement | undefined {
  const last = members.at(-1);
  if (last?.kind !== 'expression') return undefined;
  return hasEffect(last.expression) && context.script.file.textOf(last.span).endsWith(';') ? undefined : last;
}

function checkMembers(context: Context, syntax: Syntax.Script, isInteractive: boolean): ShownValue | undefined {
  const bodies: Bodies = [];
  const shown = isInteractive ? shownStatement(context, syntax) : undefined;
  declareTypes(context, syntax, bodies);
  for (const member of syntax.members) {
    switch (member.kind) {
      case 'variables':
        declareVariables(context, member, bodies);
        break;
      case 'function':
        refuseVirtual(context, member, 'A function outside a class', ['virtual', 'abstract']);
        declareMethod(context, member, bodies);
        break;
      case 'property':
        declareStaticProperty(context, member, bodies);
        break;
      case 'constructor':
        reportMissingReturnType(context, member);
        break;
      case 'class':
      case 'enum':
      case 'delegate':
      case 'extension':
      case 'invalid':
        break;
      default:
        if (member !== shown) declareStatement(context, member, isInteractive);
    }
  }
  context.script.completeAll();
  for (const checkBody of bodies) checkBody();
  return shown && checkShownValue(context, shown);
}

const holdsFunctions = (type: Type): boolean => type.kind === 'delegate' || type.typeArguments.some(holdsFunctions);

const functionsIn = (container: Container | undefined): FunctionSymbol[] =>
  container?.all().filter(isScriptFunction) ?? [];

function checkInScope(script: ScriptScope, parsed: ParseResult, options: CheckOptions): CheckedScript {
  const { file } = script;
  script.written = new WrittenCode(parsed.script);
  script.isInteractive = options.isInteractive ?? false;
  script.symbols = parsed.symbols;
  const { container } = script;
  const start = { start: 0, end: 0 };
  const scope = new Scope(new FunctionCode(file.name, script, start));
  const context = new Context({
    rules: RULES,
    script,
    diagnostics: [],
    probe: options.probe,
    container,
    scope,
    typeParameters: [],
    returns: VoidType,
  });
  let attributes: readonly AppliedAttribute[] = [];
  let shown: ShownValue | undefined;
  try {
    meter.during(undefined, checkingLimits(file), () => {
      attributes = checkAttributes(context, parsed.script.attributes, 'script');
      const syntax = options.isProgram ? withImpliedMain(parsed.script, script.registry) : parsed.script;
      shown = checkMembers(context, syntax, options.isInteractive ?? false);
      requireIdle(context, parsed.looseAttributes, 'here');
    });
  } catch (thrown) {
    if (!(thrown instanceof RangeError || thrown instanceof LimitExceeded)) throw thrown;
    const hint = 'Split its longest expression into several, or the script into smaller ones.';
    context.error('too-complex', start, 'This script is too large or too deeply nested to check.', hint);
  }
  if (!options.keepsSyntax) script.written = new WrittenCode();
  const variables = container.all().filter((member) => member.kind === 'variable');
  script.takesFunctions =
    script.isInteractive || variables.some(({ sharing, type }) => sharing && holdsFunctions(type));
  return {
    scope: script,
    diagnostics: withoutCascades(context.at.diagnostics, file.text, parsed.script, parsed.diagnostics),
    hasSyntaxErrors: parsed.diagnostics.some(({ severity }) => severity === 'error'),
    attributes,
    functions: functionsIn(container),
    variables,
    methods: script.types.flatMap((definition) => functionsIn(containerOf(definition.of()))),
    shown,
  };
}

type Reading = Partial<Pick<ScriptScope, 'optionalResults' | 'leaksPastLibrary'>>;

/** Where the dialect and C# read a script differently, its errors may show that the other reading was meant. */
function otherReadings({ optionalResults, hasLeakedPastLibrary }: ScriptScope): Reading[] {
  const readings: Reading[] = [];
  // It may use the `bool` of `() => dictionary.Add(…)`.
  if (optionalResults === 'dropped') readings.push({ optionalResults: 'kept' });
  // Outside its class, a nested type's name has hidden the library's.
  if (hasLeakedPastLibrary) readings.push({ leaksPastLibrary: false });
  return readings;
}

const errorsIn = ({ diagnostics }: CheckedScript): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

export function checkScript(
  file: SourceFile,
  parsed: ParseResult,
  { registry, entryInto }: Pick<ScriptScope, 'registry' | 'entryInto'>,
  options: CheckOptions = {},
): CheckedScript {
  const newScope = (): ScriptScope => new ScriptScope(file, registry, entryInto, options.previous?.scope);
  let best = checkInScope(newScope(), parsed, options);
  for (const reading of otherReadings(best.scope)) {
    if (errorsIn(best) === 0) break;
    const other = checkInScope(Object.assign(newScope(), reading), parsed, options);
    if (errorsIn(other) < errorsIn(best)) best = other;
  }
  return best;
}
