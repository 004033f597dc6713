// Code that runs in both, with another meaning in each. Only its author knows which was meant.
import { aOrAn } from '../../../../../checker/fitting/mismatch.js';
import { isWhole } from '../../../../../checker/operators/built-in-operators.js';
import { isConstant } from '../../../../../checker/tree/build.js';
import { operandsOf } from '../../../../../checker/tree/parts.js';
import type { LocalSymbol } from '../../../../../checker/tree/symbols.js';
import type { Expression } from '../../../../../checker/tree/tree.js';
import { type Diagnostic, warning } from '../../../../../diagnostics/diagnostic.js';
import type { Span } from '../../../../../diagnostics/source-file.js';
import { BoolType, ObjectType } from '../../../../../types/core-types.js';
import { CONSTRUCTOR } from '../../../../../types/members.js';
import type { Type } from '../../../../../types/type.js';
import { pointToOperatorOrder } from './operator-order.js';
import { isDepletable, isNew, TypedCode, unconverted } from './typed-code.js';

const differs = (span: Span, message: string, hint: string): Diagnostic =>
  warning('other-meaning', span, message, hint);

/** There, a local keeps the type of its first value. */
function pointToKeptTypes(code: TypedCode): Diagnostic[] {
  const keptWhole = new Set<LocalSymbol>();
  const isWholeThere = (value: Expression): boolean => {
    const plain = unconverted(value);
    if (plain.kind === 'local' && keptWhole.has(plain.symbol)) return true;
    if (plain.kind === 'binary') return isWholeThere(plain.left) && isWholeThere(plain.right);
    // The checker has converted a constant already.
    if (plain.kind !== 'constant') return isWhole(plain.type);
    const written = code.file.textOf(plain.span);
    const named = code.script.checked.scope.container.named(written).at(0);
    return named?.kind === 'constant' ? isWhole(named.type) : /^[-+*/%()\s\d]+$/.test(written);
  };
  const isReal = (type: Type): boolean => type.numeric !== undefined && !isWhole(type);
  const inOrder = code.expressions.toSorted((a, b) => a.span.start - b.span.start);
  const declared = new Set(
    [...code.syntax()]
      .flatMap((node) => (node.kind === 'variables' ? node.declarators : []))
      .filter(({ initializer }) => initializer)
      .map(({ name }) => name.span.start),
  );
  for (const node of inOrder) {
    if (node.kind !== 'assign' || node.target.kind !== 'local' || !declared.has(node.target.span.start)) continue;
    if (isReal(node.type) && isWholeThere(node.value)) keptWhole.add(node.target.symbol);
  }
  const keptIn = (value: Expression): LocalSymbol | undefined =>
    value.kind === 'local' && keptWhole.has(value.symbol) ? value.symbol : operandsOf(value).map(keptIn).find(Boolean);
  return inOrder.flatMap((node) => {
    const local =
      node.kind === 'binary' && node.operator === '/' && isReal(node.type) && isWholeThere(node) && keptIn(node);
    if (!local) return [];
    const there = `In TASagentBot it dropped that, since \`${local.name}\` kept the type of its first value, a whole number.`;
    const hint = `To drop it here too, declare \`${local.name}\` as an \`int\`.`;
    return differs(node.span, `${code.quote(node.span)} keeps its fraction here. ${there}`, hint);
  });
}

function pointToObjects(code: TypedCode, node: Expression): Diagnostic | undefined {
  if (node.kind === 'convert' && node.how === 'cast' && node.operand.type === ObjectType && node.type.numeric) {
    const message = `${code.quote(node.span)} fails here unless the object holds exactly ${aOrAn(node.type)}. TASagentBot converted any number.`;
    return differs(node.span, message, 'If it may hold another kind, use `Convert`, as in `Convert.ToInt32(x)`.');
  }
  if (node.kind !== 'binary' || (node.operator !== '==' && node.operator !== '!=')) return undefined;
  const sides = [node.left, node.right];
  if (!sides.some(({ type }) => type === ObjectType) || sides.some((side) => isConstant(side, null))) return undefined;
  const message = `${code.quote(node.span)} asks here whether both are the same object. TASagentBot compared their values.`;
  return differs(node.span, message, 'To compare the values, write `Equals(a, b)`.');
}

function pointToMembers(node: Expression, refills: boolean): Diagnostic | undefined {
  if (node.kind === 'accessor' && node.property.name === 'ImageOverride') {
    const message = 'Until it is set, `ImageOverride` is null here, and was `""` in TASagentBot.';
    return differs(node.span, message, 'Test it with `string.IsNullOrEmpty`.');
  }
  if (node.kind === 'accessor' && node.property.name === 'Count' && refills && isDepletable(node.receiver)) {
    const message =
      'With `AutoRefill`, `Count` is 0 here once the last item has gone. TASagentBot refilled at that moment, so it was full.';
    return differs(node.span, message, 'Here it refills when the next item is asked for.');
  }
  const random = node.kind === 'call' && isNew(node, 'DepletableBag') ? node.arguments.at(-1) : undefined;
  if (!random || isConstant(random, null)) return undefined;
  const message = 'With a seeded `Random`, this bag gives its items in another order here than in TASagentBot.';
  return differs(node.span, message, 'The same seed still gives the same order each time.');
}

/** Whether any depletable that the script uses may have `AutoRefill`. Another script can set it on a shared one. */
function mayRefill({ file, expressions }: TypedCode): boolean {
  const asksForIt = (node: Expression): boolean =>
    node.kind === 'call' &&
    node.method.name === CONSTRUCTOR &&
    node.arguments.some((one) => one.type === BoolType && !isConstant(one, false));
  const isShared = (node: Expression): boolean => node.kind === 'variable' && node.symbol.sharing === 'extern';
  return (
    file.text.includes('AutoRefill') ||
    expressions.filter(isDepletable).some((node) => asksForIt(node) || isShared(node))
  );
}

/** In the order of the text. */
export function pointOut(text: string): Diagnostic[] {
  const code = new TypedCode(text);
  const refills = mayRefill(code);
  const all = [
    ...pointToOperatorOrder(code),
    ...pointToKeptTypes(code),
    ...code.expressions.flatMap((node) => pointToObjects(code, node) ?? pointToMembers(node, refills) ?? []),
  ];
  const distinct = new Map(all.map((one) => [`${one.span.start} ${one.message}`, one]));
  return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
}
