// Statements that take no care over types. C# refuses about half of them, and we must refuse the same ones.
import { pattern } from './expressions.js';
import { ARITHMETIC, BITWISE, COMPARISONS, NUMBERS, SHIFTS, STRUCTS, TYPES } from './values.js';

const ASSIGNING = [...ARITHMETIC, ...BITWISE, ...SHIFTS, '??'];
const BINARY = [...ASSIGNING, ...COMPARISONS, '&&', '||'];

function anyType(draft) {
  if (draft.chance(0.06)) return 'object';
  return draft.chance(0.25) ? `${draft.pick(STRUCTS)}?` : draft.pick(TYPES);
}

function anyVariable(draft) {
  const type = anyType(draft);
  return draft.variable(type, draft.literal(type === 'object' ? draft.pick(TYPES) : type));
}

function anyValue(draft) {
  if (draft.chance(0.04)) return draft.pick(['null', 'default']);
  if (draft.chance(0.15)) return draft.chance(0.3) ? '0' : draft.literal('int');
  return draft.chance(0.3) ? draft.literal(draft.pick(TYPES)) : anyVariable(draft);
}

export function doubtful(draft) {
  const value = () => anyValue(draft);
  const binary = () => `Show(${value()} ${draft.pick(BINARY)} ${value()});`;
  const changed = (name, change) => `Show(${change.replace('#', name)}); Show(${name});`;
  const overflow = () => draft.pick(['', '', 'checked', 'unchecked']);
  return draft.either(
    binary,
    binary,
    binary,
    () => `Show(${overflow()}(${draft.pick(['-', '+', '~', '!'])}${value()}));`,
    () => `Show(${overflow()}((${anyType(draft)})${value()}));`,
    () => `${anyType(draft)} target = ${value()}; Show(target);`,
    () =>
      `const ${draft.pick(TYPES)} Fixed = ${draft.literal(draft.pick(NUMBERS))} ${draft.pick(BINARY)} ${value()}; Show(Fixed);`,
    () => changed(anyVariable(draft), `# ${draft.pick(ASSIGNING)}= ${value()}`),
    () => changed(anyVariable(draft), `${overflow()}(${draft.pick(['#++', '--#'])})`),
    () => `Show(${draft.variable('bool')} ? ${value()} : ${value()});`,
    () => `Show(${value()} ?? ${value()});`,
    () => `Show(new[] { ${value()}, ${value()} }[0]);`,
    () =>
      `Show(${anyVariable(draft)} is ${draft.chance(0.3) ? draft.pick(TYPES) : pattern(draft, draft.pick(TYPES))});`,
    () => `Show(${anyVariable(draft)} as ${anyType(draft)});`,
    () => `Show(Math.${draft.pick(['Abs', 'Round', 'Floor', 'Sign', 'Sqrt'])}(${value()}));`,
    () => `Show(Math.${draft.pick(['Min', 'Max'])}(${value()}, ${value()}));`,
    () => `Show(new[] { 1, 2 }[${value()}]);`,
  );
}

/** Overloads that tell which of them was chosen. */
export function overloadChoice(draft) {
  const parameters = new Set(Array.from({ length: 4 }, () => anyType(draft)));
  const functions = [...parameters].map((type) => `string Pick(${type} value) => "${type} " + value;`);
  return `${draft.finish(`Show(Pick(${anyValue(draft)}));`)} ${functions.join(' ')}`;
}
