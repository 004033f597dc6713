import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { messagesOf } from './outline.js';
import { SAMPLE } from './sample.js';

/** The fields that a node of each kind cannot do without. */
// prettier-ignore
const REQUIRED = {
  name: 'name', member: 'target name', call: 'callee arguments', element: 'target', unary: 'operand',
  increment: 'operand', binary: 'left right', assignment: 'target value', conditional: 'condition whenTrue whenFalse',
  conditionalAccess: 'target access', cast: 'type operand', as: 'type operand', is: 'operand pattern',
  lambda: 'parameters body', parenthesized: 'operand', declaration: 'type name', integer: 'value', string: 'value',
  expression: 'expression', if: 'condition then', while: 'condition body', do: 'condition body', for: 'body steps',
  foreach: 'variable collection body', switch: 'subject', try: 'body catches', variables: 'type declarators modifiers',
  constructor: 'name parameters body',
  function: 'returnType name parameters body', class: 'name members', property: 'type accessors', array: 'element',
};

function checkSpan({ start, end }, text) {
  if (!(start >= 0 && start <= end && end <= text.length)) throw new Error(`The span ${start}-${end} is out of range.`);
}

function checkTree(part, text) {
  if (typeof part !== 'object') return;
  if (Array.isArray(part) && part.includes(undefined)) throw new Error('A list has a gap.');
  if (part.kind || part.span) checkSpan(part.span, text);
  for (const field of REQUIRED[part.kind]?.split(' ') ?? []) {
    if (part[field] === undefined) throw new Error(`A ${part.kind} lacks its ${field}.`);
  }
  for (const child of Object.values(part)) checkTree(child, text);
}

function checkParse(text, interactive = false) {
  const { script, diagnostics } = parseScript(text, { interactive });
  checkTree(script, text);
  for (const { span, message, hint } of diagnostics) {
    checkSpan(span, text);
    assert.ok(hint, message);
    assert.not.match(message, /undefined|NaN/);
  }
  // The checker says nothing about an invalid node, so the parser must have.
  const hasInvalidNode = JSON.stringify(script, (_, value) => (typeof value === 'bigint' ? 0 : value)).includes(
    '"invalid"',
  );
  assert.ok(!hasInvalidNode || diagnostics.length > 0, 'An invalid node went unreported.');
}

const WORDS = [...new Set(SAMPLE.match(/\w+|[^\w\s]{1,2}/g))];
// prettier-ignore
const ODDITIES = [
  '$"{', '$$"""', '"""\n', '@"', '/*', '\\', '#if\n', '\n#else\n', '\n', '“', '≠', '😀', '\0', '`', 'async', 'await', 'goto',
  'base', 'from', 'struct', 'delegate', 'operator', 'this', 'namespace', 'do', 'while', 'with', 'as', 'not', 'static', 'ref',
];
const fragment = fc.constantFrom(...WORDS, ...ODDITIES, ...'(){}[]<>;,.?:=');
const RUNS = Number(process.env.PARSER_RUNS ?? 300);

test('the sample is sound', () => assert.equal(messagesOf(SAMPLE), []));

test('a script cut short gives a sound tree', () => {
  for (let length = 0; length < SAMPLE.length; length += 5) checkParse(SAMPLE.slice(0, length), length % 2 === 0);
});

test('a mutated script gives a sound tree', () => {
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), fc.oneof(fc.constant(''), fragment));
  const apply = (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) =>
    checkParse(edits.reduce(apply, SAMPLE)),
  );
  fc.assert(property, { seed: 1, numRuns: RUNS });
});

test('a jumble of tokens gives a sound tree', () => {
  const jumble = fc.array(fragment, { maxLength: 14 });
  const property = fc.property(jumble, fc.constantFrom(' ', '', '\n'), fc.boolean(), (parts, gap, interactive) =>
    checkParse(parts.join(gap), interactive),
  );
  fc.assert(property, { seed: 2, numRuns: RUNS * 5 });
});

test('leaving out any one `;`, `{`, `}` or `)` that ends a line gives one message', () => {
  for (const { index } of SAMPLE.matchAll(/[;{})](?=;?\n)/g)) {
    const messages = messagesOf(SAMPLE.slice(0, index) + SAMPLE.slice(index + 1));
    assert.is(messages.length, 1, `without the last character of ${SAMPLE.slice(index - 30, index + 1)}: ${messages}`);
  }
});

test.run();
