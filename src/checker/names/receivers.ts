// What a member works on. A struct's member must get the variable itself, or else it would change a copy.
import type { Span } from '../../diagnostics/source-file.js';
import type { Method } from '../../types/members.js';
import type { Context } from '../context/context.js';
import { isBase, isPartOfValue, reference, referenceToCopy, sequence } from '../tree/build.js';
import { isScriptFunction, isScriptStruct } from '../tree/symbols.js';
import type { Call, Expression, Field, Place, Variable } from '../tree/tree.js';

/** Whether a read-only field can be set here, as in a constructor of its own class. */
export function isBeingMade(context: Context, place: Field | Variable): boolean {
  const { constructing, self } = context.at;
  const isOwn = place.kind === 'field' ? place.target.kind === 'local' && place.target.symbol === self : !self;
  return constructing !== undefined && context.at.container === place.symbol.container && isOwn;
}

/** Whether it names the place where a struct is kept, and that place can be changed. */
export function isVariable(context: Context, value: Expression): value is Place {
  switch (value.kind) {
    case 'local':
    case 'element':
      return true;
    case 'item':
      return value.target.type.kind === 'tuple' && isVariable(context, value.target);
    case 'variable':
    case 'field': {
      const { access, isProperty } = value.symbol;
      if (isProperty || (access !== 'mutable' && !isBeingMade(context, value))) return false;
      return !isPartOfValue(value) || isVariable(context, value.target);
    }
    default:
      return false;
  }
}

export function receiverFor(context: Context, method: Method, receiver: Expression): Expression {
  if (!isScriptStruct(receiver.type) || !isScriptFunction(method)) return receiver;
  // `cells[^1]` has steps that find the place.
  if (receiver.kind === 'sequence' && isVariable(context, receiver.result) && receiver.result.kind !== 'local') {
    return sequence(receiver.steps, reference(receiver.result));
  }
  return isVariable(context, receiver) ? reference(receiver) : referenceToCopy(receiver);
}

/** The parts of a call or an accessor that say what it works on. */
export function useOn(
  context: Context,
  method: Method,
  receiver: Expression | undefined,
  span: Span,
): Pick<Call, 'receiver' | 'isDirect'> {
  if (!isBase(receiver)) return { receiver: receiver && receiverFor(context, method, receiver) };
  if (isScriptFunction(method) && method.isAbstract) {
    context.error(
      'abstract-member',
      span,
      `\`${method.name}\` is \`abstract\` in the base class, so it has no body to run.`,
    );
  }
  return { receiver, isDirect: true };
}
