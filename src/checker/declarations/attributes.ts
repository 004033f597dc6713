// Attributes, as in C#: `[Cooldown(30, PerUser = false)]` makes a registered `CooldownAttribute`, before any run.
import { adviseClosest } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { ScriptException } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { bindNative } from '../../types/bind-native.js';
import { box } from '../../types/boxing.js';
import { CONSTRUCTOR, type Method } from '../../types/members.js';
import type { AttributeTarget, Type, TypeDefinition } from '../../types/type.js';
import { isConditional } from '../calls/call-attributes.js';
import { checkArguments } from '../calls/calls.js';
import { argumentsInOrder, resolveOverload } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { requireConstant } from '../conversions/constants.js';
import { convert } from '../conversions/conversions.js';
import { groupOf } from '../fitting/method-group.js';
import { idleAttributeNames, isIdleAttribute, shortNameOf } from '../names/idle-attributes.js';
import { ownMembers } from '../names/member-lookup.js';
import { isMethod } from '../names/members.js';
import { reportSignpost } from '../names/type-names.js';
import { offerSettableMembers } from '../objects/initializers.js';
import type { AppliedAttribute } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

const SUFFIX = 'Attribute';

const TARGET_WORDS: Readonly<Record<AttributeTarget, string>> = {
  script: 'the whole script, written `[script: …]`',
  function: 'a function at the top level',
  variable: 'a variable at the top level',
  member: 'a member of a class',
  type: 'an enum or a class',
};

/** Undefined, and reported, unless it is made of constants. */
function fixedValue(context: Context, node: Expression): Value {
  if (node.kind === 'typeof') return node.subject;
  if (node.kind === 'array') {
    const items = node.items.map((item) => fixedValue(context, item));
    return items.includes(undefined) ? undefined : items;
  }
  if (node.kind !== 'convert' || node.how !== 'upcast')
    return requireConstant(context, node, "An attribute's argument")?.value;
  const value = fixedValue(context, node.operand);
  return value === undefined ? undefined : box(node.operand.type, value);
}

/** Undefined, and reported, if the member refuses the values. */
function callNow(context: Context, owner: Type, method: Method, values: readonly Value[], at: Syntax.Node): Value {
  if (values.includes(undefined)) return undefined;
  const own = values.slice(method.isStatic ? 0 : 1);
  const refused = method.parameters.find(({ refusesNull }, index) => refusesNull && own[index] === null);
  if (refused) return void context.error('bad-attribute', at.span, `\`${refused.name}\` cannot be null.`);
  try {
    const use = { receiverType: owner, isResultUsed: true, registry: context.registry };
    return bindNative(method, new Map(), use)(...values) ?? null;
  } catch (thrown) {
    if (!(thrown instanceof ScriptException)) throw thrown;
    return void context.error('bad-attribute', at.span, thrown.message, thrown.hint);
  }
}

function setOption(context: Context, type: Type, made: Value, option: Syntax.Argument, name: Syntax.Name): boolean {
  const [property] = ownMembers(context, type, name.text);
  if (property?.kind === 'property' && property.setter) {
    context.noteMeaning(name.span, property);
    const value = fixedValue(context, convert(context, context.operand(option.value), property.type));
    return callNow(context, type, property.setter, [made, value], option) !== undefined;
  }
  const members = context.registry.membersOf(type.definition);
  const known = members.names().filter((one) => one !== CONSTRUCTOR);
  const listing = known.length > 0 ? `It has ${known.map((one) => `\`${one}\``).join(', ')}.` : 'Leave it out.';
  const message = `This attribute has no \`${name.text}\`.`;
  context.error('bad-attribute', name.span, message, adviseClosest(name, known) ?? listing);
  return false;
}

function makeAttribute(context: Context, type: Type, syntax: Syntax.Attribute): Value {
  // Under the attribute's own name, so that messages show it as it is written.
  const constructors = ownMembers(context, type, CONSTRUCTOR)
    .filter(isMethod)
    .map((method) => ({ ...method, name: `[${syntax.name.text}]` }));
  const parameterNames = constructors.flatMap(({ parameters }) => parameters.map(({ name }) => name));
  const options = syntax.arguments.filter(({ name }) => name && !parameterNames.includes(name.text));
  const forConstructor = syntax.arguments.filter((argument) => !options.includes(argument));
  const args = checkArguments(context, forConstructor);
  for (const { name, value } of syntax.arguments.slice(1)) {
    if (!name && value.kind === 'name') offerSettableMembers(context, type, value.span, { besideNames: true });
  }
  const chosen = resolveOverload(context, groupOf(constructors, type, syntax.name.span), args);
  const values = chosen && argumentsInOrder(context, chosen, [], syntax.span).map((node) => fixedValue(context, node));
  const made = chosen && values && callNow(context, type, chosen.method, values, syntax);
  const results = options.map((option) => setOption(context, type, made, option, option.name as Syntax.Name));
  return results.includes(false) ? undefined : made;
}

const writtenName = ({ name }: TypeDefinition): string => name.slice(0, -SUFFIX.length);

function attributeType(context: Context, { text, span }: Syntax.Name, target: AttributeTarget): Type | undefined {
  const all = context.registry.definitions().filter(({ options }) => options.attribute);
  const suitable = all.filter(({ options }) => options.attribute?.targets.includes(target));
  context.answerProbe(span, () => suitable.map((one) => ({ name: writtenName(one), symbol: one.of() })));
  const definition = all.find(({ name }) => name === text + SUFFIX || name === text);
  if (!definition) {
    if (shortNameOf({ name: { text, span } }) === 'GeneratedRegex') {
      const hint = 'It is for `static partial Regex Name();`, in a `partial` class.';
      return void context.error('misplaced-attribute', span, `\`[${text}]\` does not belong here.`, hint);
    }
    if (isIdleAttribute(context, { text, span }) || reportSignpost(context, text + SUFFIX, { span })) return undefined;
    const hint = adviseClosest({ text, span }, [...all.map(writtenName), ...idleAttributeNames()]) ?? 'Remove it.';
    return void context.error('unknown-attribute', span, `There is no attribute named \`${text}\`.`, hint);
  }
  context.noteMeaning(span, definition.of());
  if (suitable.includes(definition)) return definition.of();
  const places = definition.options.attribute?.targets.map((one) => TARGET_WORDS[one]).join(' or ');
  return void context.error('misplaced-attribute', span, `\`[${text}]\` does not belong here.`, `It is for ${places}.`);
}

/** The list fills in later, since the arguments may name constants that are not declared yet. */
export function checkAttributes(
  context: Context,
  written: readonly Syntax.Attribute[],
  target: AttributeTarget,
): readonly AppliedAttribute[] {
  const applied: AppliedAttribute[] = [];
  for (const syntax of written) {
    if (isConditional(syntax) && (target === 'function' || target === 'member')) continue;
    context.script.defer(syntax, () => {
      const { name, span } = syntax;
      const type = attributeType(context, name, target);
      if (!type) return;
      if (!type.definition.options.attribute?.isRepeatable && applied.some((other) => other.type === type)) {
        context.error('repeated-attribute', name.span, `There is a \`[${name.text}]\` here already.`, 'Keep one.');
      }
      const value = makeAttribute(context, type, syntax);
      if (value !== undefined) applied.push({ type, value, span });
    });
  }
  return applied;
}
