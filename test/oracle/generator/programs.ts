// Small random programs. The same seed gives the same ones.
import { doubtful, overloadChoice } from './doubtful.js';
import { Draft } from './draft.js';
import { expression, operands, operatorsOf, pattern } from './expressions.js';
import { FLOW_HELPERS, flowProgram } from './flow.js';
import { COMPARISONS, ENUMS, NUMBERS, TYPES } from './values.js';
import { structCopies, virtualCalls } from './objects.js';

/** Functions that every program can call. */
export const HELPERS = [
  'void Show<T>(T value) => Console.WriteLine(typeof(T) + " " + value);',
  'async Task<T> Later<T>(T value) { await Task.Yield(); Console.WriteLine(value); return value; }',
  'T Blocked<T>(T value) { Task.Run(() => Console.WriteLine(value)).Wait(); return value; }',
  ...FLOW_HELPERS,
];

function lifted(draft) {
  const type = draft.pick(NUMBERS);
  const operand = (one) => (draft.chance(0.7) ? draft.variable(`${one}?`) : expression(draft, one, 1));
  const operator = draft.pick([...operatorsOf(type), ...COMPARISONS]);
  return `Show(${draft.pick(['', 'checked'])}(${operands(draft, type, operand).join(` ${operator} `)}));`;
}

function container(draft) {
  const type = draft.pick([...TYPES, 'object']);
  // Few values, so that they meet again.
  const values = draft.several(4, () =>
    draft.variable(type, draft.literal(type === 'object' ? draft.pick(TYPES) : type)),
  );
  const item = () => draft.pick(values);
  const index = () => draft.below(3);
  const [name, ...steps] = draft.pick([
    [
      `List<${type}>`,
      () => `items.Add(${item()});`,
      () => `items.Add(${item()}); items.Add(${item()}); items.${type === 'object' ? 'Reverse' : 'Sort'}();`,
      () => `items.Insert(${index()}, ${item()});`,
      () => `items.RemoveAt(${index()});`,
      () => `Show(items.${draft.pick(['Remove', 'Contains', 'IndexOf', 'LastIndexOf'])}(${item()}));`,
    ],
    [`HashSet<${type}>`, () => `Show(items.${draft.pick(['Add', 'Add', 'Remove', 'Contains'])}(${item()}));`],
    [
      `Dictionary<${type}, int>`,
      () => `items[${item()}] = ${index()};`,
      () => `items.Add(${item()}, ${index()});`,
      () => `Show(items.TryAdd(${item()}, ${index()}));`,
      () => `Show(items.${draft.pick(['Remove', 'ContainsKey'])}(${item()}));`,
      () => `Show(items[${item()}]++);`,
    ],
    [`Queue<${type}>`, () => `items.Enqueue(${item()});`, () => `items.Enqueue(${item()}); Show(items.Dequeue());`],
    [`Stack<${type}>`, () => `items.Push(${item()});`, () => `items.Push(${item()}); Show(items.Pop());`],
  ]);
  const work = draft.several(8, () => draft.either(...steps));
  return `var items = new ${name}(); ${work.join(' ')} foreach (var item in items) Console.WriteLine(item);`;
}

function controlFlow(draft) {
  const type = draft.pick(NUMBERS);
  const total = draft.variable(type);
  const change = () => `${total} ${draft.pick(operatorsOf(type))}= ${expression(draft, type, 1)};`;
  const statement = (depth) => {
    if (depth === 0)
      return draft.chance(0.25) ? `if (turn == ${draft.below(3)}) ${draft.pick(['break', 'continue'])};` : change();
    const block = () => `{ ${draft.several(2, () => statement(depth - 1)).join(' ')} }`;
    return draft.either(
      () => `if (${expression(draft, 'bool', 1)}) ${block()} else ${block()}`,
      () => `${draft.pick(['checked', 'unchecked'])} ${block()}`,
      () => `try ${block()} catch (ArithmeticException e) { Show(e.GetType().Name); } finally { Show(${total}); }`,
      () => `try ${block()} catch (ArithmeticException) ${block()} finally { ${change()} }`,
      () => `foreach (var ${draft.name()} in new[] { ${expression(draft, type, 0)}, ${total} }) ${block()}`,
      () => `switch (turn) { case 0: ${block()} break; case > 1: ${block()} break; default: ${block()} break; }`,
    );
  };
  return `for (int turn = 0; turn < ${draft.waits ? 'await Later(4)' : 4}; turn++) { ${statement(1 + draft.below(2))} } Show(${total});`;
}

function switchOnPatterns(draft) {
  const type = draft.pick([...NUMBERS, ...ENUMS, 'string']);
  const subject = draft.variable(draft.chance(0.3) ? 'object' : type, draft.literal(type));
  const arms = draft.several(3, (_, index) => `${pattern(draft, type)} when ${draft.variable('bool')} => ${index}`);
  return `Show(${subject} switch { ${arms.join(', ')} });`;
}

function waiting(draft) {
  draft.waits = true;
  const statements = draft.either(
    () => controlFlow(draft),
    () => `Show(${expression(draft, draft.pick(TYPES), 1 + draft.below(3))});`,
  );
  return draft.finish(statements);
}

function program(draft) {
  if (draft.chance(0.1)) return flowProgram(draft);
  if (draft.chance(0.125)) return waiting(draft);
  if (draft.chance(0.06)) return draft.pick([virtualCalls, structCopies])(draft);
  const roll = draft.below(100);
  if (roll < 4) return overloadChoice(draft);
  if (roll < 28) return draft.finish(doubtful(draft));
  if (roll < 33) return draft.finish(lifted(draft));
  if (roll < 37) return draft.finish(container(draft));
  if (roll < 40) return draft.finish(controlFlow(draft));
  if (roll < 42) return draft.finish(switchOnPatterns(draft));
  const type = roll < 60 ? draft.pick(['string', 'string', 'bool']) : draft.pick(TYPES);
  return draft.finish(`Show(${expression(draft, type, 1 + draft.below(3))});`);
}

export function generatePrograms(seed, count) {
  const draft = new Draft(seed);
  return Array.from({ length: count }, (_, index) => ({ name: `program ${index + 1}`, text: program(draft) }));
}
