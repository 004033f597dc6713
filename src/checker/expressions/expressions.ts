import { certainFix, remove } from '../../diagnostics/fix.js';
import type * as Syntax from '../../parser/syntax.js';
import { CharType, ObjectType, StringType } from '../../types/core-types.js';
import { baseClassOf } from '../../types/relations.js';
import { checkCall, meaningOfCallee } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { signatureOf } from '../fitting/inference.js';
import { checkAwait } from '../functions/awaiting.js';
import { functionValue, invokerOf } from '../functions/function-values.js';
import { checkLambda } from '../functions/lambdas.js';
import { warnOfDeadHoles } from '../lints/dead-holes.js';
import { warnOfWholeDivision } from '../lints/likely-slips.js';
import { hasBrokenBase } from '../names/members.js';
import { asValue, meaningOf, useSelf } from '../names/names.js';
import { checkElementAccess } from '../objects/indexing.js';
import { checkBareInitializer, checkNewArray } from '../objects/new-array.js';
import { checkNewObject } from '../objects/new-object.js';
import { checkAnonymous, checkTuple } from '../objects/tuple-expressions.js';
import { checkWith } from '../objects/with.js';
import { checkBinary } from '../operators/binary-operators.js';
import { checkConditional, checkConditionalAccess, checkThrowExpression } from '../operators/conditionals.js';
import { checkInteger, checkInterpolation, checkReal } from '../operators/literals.js';
import { checkRange } from '../operators/ranges.js';
import { checkAs, checkCast, checkDefault, checkSizeOf, checkTypeOf } from '../operators/type-operators.js';
import { checkUnary } from '../operators/unary-operators.js';
import { checkIs } from '../patterns/patterns.js';
import { checkSwitchExpression } from '../statements/switches.js';
import { boolConstant, constant, invalid } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { NullType } from '../tree/placeholder-types.js';
import { checkAssignment, checkIncrement } from './assignments.js';
import { checkCollection } from './collection-expressions.js';
import { checkQuery } from './queries.js';

function checkName(context: Context, syntax: Syntax.Expression): Operand {
  const isInvoke = syntax.kind === 'member' && syntax.name.text === 'Invoke';
  const meaning = isInvoke ? meaningOfCallee(context, syntax) : meaningOf(context, syntax);
  if (isInvoke && meaning.kind !== 'methods') {
    const value = asValue(context, meaning);
    // A member of the script's own may have that name, and then it is the value.
    const signature = value.span.end < syntax.span.end ? signatureOf(value.type) : undefined;
    return signature ? invokerOf(context, value, signature) : value;
  }
  return meaning.kind === 'methods' ? functionValue(context, meaning) : asValue(context, meaning);
}

function checkThis(context: Context, { span }: Syntax.Node): Operand {
  const self = useSelf(context, span);
  if (self) return self;
  const withDot = { start: span.start, end: span.end + 1 };
  const fix =
    context.script.file.textOf(withDot) === 'this.' ? certainFix('Remove `this.`', remove(withDot)) : undefined;
  const hint = context.at.container.type ? 'Take `static` off the function.' : { hint: 'Leave out `this.`.', fix };
  return context.error('needs-object', span, 'There is no object for `this` to mean here.', hint);
}

function checkBase(context: Context, { span }: Syntax.Node): Operand {
  const self = useSelf(context, span);
  if (self?.kind !== 'local') return context.error('needs-object', span, 'There is no object for `base` to mean here.');
  return hasBrokenBase(self.type)
    ? invalid(span)
    : { ...self, type: baseClassOf(self.type) ?? ObjectType, isBase: true };
}

export function checkExpression(context: Context, syntax: Syntax.Expression): Operand {
  const { span } = syntax;
  switch (syntax.kind) {
    case 'integer':
      return checkInteger(context, syntax);
    case 'real':
      return checkReal(context, syntax);
    case 'string':
      warnOfDeadHoles(context, syntax);
      return constant(StringType, syntax.value, span);
    case 'char':
      return constant(CharType, syntax.value.charCodeAt(0) || 0, span);
    case 'bool':
      return boolConstant(syntax.value, span);
    case 'null':
      return constant(NullType, null, span);
    case 'interpolation':
      return checkInterpolation(context, syntax);
    case 'this':
      return checkThis(context, syntax);
    case 'base':
      return checkBase(context, syntax);
    case 'receiver':
      return context.at.receiver ?? invalid(span);
    case 'name':
    case 'member':
      return checkName(context, syntax);
    case 'conditionalAccess':
      return checkConditionalAccess(context, syntax);
    case 'call':
      return warnOfWholeDivision(context, syntax, checkCall(context, syntax));
    case 'element':
      return checkElementAccess(context, syntax);
    case 'unary':
      return checkUnary(context, syntax);
    case 'await':
      return checkAwait(context, syntax);
    case 'increment':
      return checkIncrement(context, syntax);
    case 'binary':
      return checkBinary(context, syntax);
    case 'assignment':
      return checkAssignment(context, syntax);
    case 'conditional':
      return checkConditional(context, syntax);
    case 'cast':
      return checkCast(context, syntax);
    case 'as':
      return checkAs(context, syntax);
    case 'is':
      return checkIs(context, syntax);
    case 'switch':
      return checkSwitchExpression(context, syntax);
    case 'lambda':
      return checkLambda(context, syntax);
    case 'query':
      return checkQuery(context, syntax);
    case 'initializer':
      return checkBareInitializer(context, syntax);
    case 'new':
      return checkNewObject(context, syntax);
    case 'newArray':
      return checkNewArray(context, syntax);
    case 'newAnonymous':
      return checkAnonymous(context, syntax);
    case 'with':
      return checkWith(context, syntax);
    case 'collection':
      return checkCollection(context, syntax);
    case 'tuple':
      return checkTuple(context, syntax);
    case 'default':
      return checkDefault(context, syntax);
    case 'sizeof':
      return checkSizeOf(context, syntax);
    case 'typeof':
      return checkTypeOf(context, syntax);
    case 'parenthesized':
      return context.operand(syntax.operand);
    case 'checked':
    case 'unchecked':
      return context.with({ overflow: syntax.kind }).operand(syntax.operand);
    case 'throw':
      return checkThrowExpression(context, syntax);
    case 'range':
      return checkRange(context, syntax);
    case 'declaration': {
      const message = 'A variable cannot be declared here.';
      return context.error('misplaced-declaration', span, message, 'Declare it on a line of its own.');
    }
    case 'invalid':
      return invalid(span);
  }
}
