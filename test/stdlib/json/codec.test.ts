import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DEFAULT_LIMITS } from '../../../src/runtime/environment.js';
import { meter } from '../../../src/runtime/meter.js';
import { List } from '../../../src/stdlib/containers/list.js';
import { fromJson, toJson } from '../../../src/stdlib/json/codec.js';
import { createStandardRegistry } from '../../../src/stdlib/standard-library.js';
import { box, runtimeTypeOf } from '../../../src/types/boxing.js';
import { construct, property } from '../../../src/types/declare.js';
import { defineClass, defineEnum } from '../../../src/types/define.js';
import { testEnvironment } from '../../support/run-script.js';

class Quote {
  votes = 0;
  tags = new List();
  constructor(public text) {}
}

const registry = createStandardRegistry().add(
  defineEnum('Suit', ['Hearts', 'Clubs'], {}),
  defineClass('Quote', {
    instanceOf: Quote,
    members: () => [
      construct('(string text)', '', (text) => new Quote(text)),
      property('string Text', '', (quote) => quote.text),
      property(
        'int Votes',
        '',
        (quote) => quote.votes,
        (quote, votes) => (quote.votes = votes),
      ),
      property('List<string> Tags', '', (quote) => quote.tags),
      property('int Length', '', (quote) => quote.text.length),
    ],
  }),
);

const DOTNET = { includeFields: false, isLossless: false };
const write = (type, value, options?) => toJson(value, registry.type(type), registry, options);
const read = (type, json, options?) => fromJson(json, registry.type(type), registry, options);
const rewrite = (type, json, options?) => write(type, read(type, json, options), options);

function failureOf(action) {
  try {
    action();
  } catch (failure) {
    return `${failure.typeName ?? failure.limit}: ${failure.message} ${failure.hint ?? ''}`;
  }
  return 'no failure';
}

const STABLE_FORMS = [
  ['bool[]', '[true,false]'],
  ['int?[]', '[-2147483648,null]'],
  ['List<long>', '[9223372036854775807,-9007199254740993]'],
  ['ulong', '18446744073709551615'],
  ['decimal[]', '[1.50,79228162514264337593543950335]'],
  ['double[]', '[0.1,1E+21,1000000000000000,1E-07,-0]'],
  ['float[]', '[0.1,1E+10]'],
  ['char', '"x"'],
  ['string', String.raw`"\u0000\b\t\n\f\r\\/\u0022\u0026\u0027\u002B\u003C\u003E\u0060\u007F\u00E9\uD83D\uDE00"`],
  ['byte[]', '"AQL/"'],
  ['Suit[]', '[1,7]'],
  ['DateTime[]', '["2024-03-09T18:30:15.25Z","2024-03-09T00:00:00"]'],
  ['TimeSpan', '"1.02:03:04"'],
  ['List<List<string>>', '[["a",null],[],null]'],
  ['IEnumerable<int>', '[1,2]'],
  ['Queue<int>', '[1,2,3]'],
  ['Stack<int>', '[3,2,1]'],
  ['HashSet<string>', '["b","a"]'],
  ...['LinkedList', 'Collection', 'ObservableCollection', 'ReadOnlyCollection', 'ReadOnlySet', 'IReadOnlySet']
    .concat('ConcurrentQueue', 'ConcurrentStack', 'ConcurrentBag')
    .concat('ImmutableList', 'ImmutableArray', 'ImmutableQueue', 'ImmutableStack')
    .map((name) => [`${name}<int>`, '[3,1,2]']),
  ...['SortedSet', 'ImmutableSortedSet', 'ImmutableHashSet', 'FrozenSet'].map((name) => [`${name}<int>`, '[1,2]']),
  ...['SortedList', 'OrderedDictionary', 'ConcurrentDictionary', 'ReadOnlyDictionary']
    .concat('ImmutableDictionary', 'ImmutableSortedDictionary', 'FrozenDictionary')
    .map((name) => [`${name}<string, int>`, '{"a":2,"b":1}']),
  ['PriorityQueue<string, int>', '[{"Item1":"a","Item2":1},{"Item1":"c","Item2":3},{"Item1":"b","Item2":1}]'],
  ['ArrayList', '[1,"a",null]'],
  ['Hashtable', '{"b":1,"a":"x"}'],
  ['BitArray', '[true,false]'],
  ['Tuple<string, int>', '{"Item1":"a","Item2":1}'],
  ['Dictionary<string, int>', '{"b":1,"10":2,"2":3,"__proto__":4}'],
  ['IReadOnlyDictionary<long, bool>', '{"9007199254740993":true,"-1":false}'],
  ['Dictionary<Suit, int>', '{"Clubs":1,"7":2}'],
  ['Dictionary<bool, int>', '{"True":1}'],
  ['Dictionary<char, int>', '{"7":1}'],
  ['Dictionary<double, int>', '{"1.5":1}'],
  ['Dictionary<DateTime, int>', '{"2024-03-09T00:00:00":1}'],
  ['KeyValuePair<string, int>', '{"Key":"a","Value":1}'],
  ['(string name, int points)', '{"Item1":"a","Item2":1}'],
  ['Quote', '{"Text":"hi","Votes":2,"Tags":["x"],"Length":2}'],
  ['RingBuffer<int>', '{"Items":[3,2],"Size":5}'],
  ['DepletableList<string>', '{"Items":["a","b"],"Depleted":[0],"AutoRefill":true,"IsBag":false}'],
  ['IDepletable<int>', '{"Items":[1,2],"Depleted":[1],"AutoRefill":false,"IsBag":true}'],
  ['object', '{"a":[1,2.5,"x",true,null,18446744073709551615,0.1234567890123456789012]}'],
];

for (const [type, json] of STABLE_FORMS) {
  test(`${type} is read and written unchanged`, () => assert.is(rewrite(type, json), json));
}

test('the first item of a stack is its top, and of a ring its newest', () => {
  assert.is(read('Stack<int>', '[3,2,1]').peek(), 3);
  assert.is(read('RingBuffer<int>', '[3,2,1]').at(0), 3);
});

test('a depletable goes on where it was stored', () => {
  const turns = read('DepletableList<int>', '[1,2,3]');
  turns.popNext();
  assert.is(read('DepletableList<int>', write('DepletableList<int>', turns)).popNext(), 2);
});

test('a stored ring can be read as a list', () => {
  assert.is(rewrite('List<int>', '{"Items":[3,2],"Size":5}'), '[3,2]');
});

test('an object read from JSON has the plainest type that fits', () => {
  const types = read('object[]', '[1,3000000000,1.5,"a",true,[],{}]').map((held) => String(runtimeTypeOf(held)));
  assert.equal(types, ['int', 'long', 'double', 'string', 'bool', 'List<object>', 'Dictionary<string, object>']);
});

test('missing members keep their defaults, and unknown ones are passed over', () => {
  assert.is(rewrite('Quote', ' { "Extra" : [1] ,\n"Text":"a"} '), '{"Text":"a","Votes":0,"Tags":[],"Length":1}');
});

test("with .NET's defaults, what .NET loses is lost", () => {
  assert.is(rewrite('Stack<int>', '[3,2,1]', DOTNET), '[1,2,3]');
  assert.is(write('(int, int)', [1, 2], DOTNET), '{}');
  assert.is(write('string', '\ud83d', DOTNET), String.raw`"\uFFFD"`);
  assert.is(read('Quote', '{"Text":"a","Tags":["x"]}', DOTNET).tags.count, 0);
});

const MISMATCHES = [
  ['int', '"5"', 'to System.Int32. Path: $. The data holds the text "5", but the script asks for int.'],
  ['int', '1.0', 'System.Int32'],
  ['int', '2147483648', 'System.Int32'],
  ['int', 'null', 'System.Int32'],
  ['uint', '-0', 'System.UInt32'],
  ['char', '"ab"', 'System.Char'],
  ['byte[]', '"A"', 'System.Byte[]'],
  ['DateTime', '"soon"', 'System.DateTime'],
  ['Dictionary<string, List<int>>', '{"a b":[1,null]}', "Path: $['a b'][1]."],
  ['Dictionary<int, int>', '{"one":1}', 'Path: $.one.'],
  ['List<int>', '{"Items":[1],"Owner":"ann"}', 'holds an object'],
  ['RingBuffer<int>', '{"Items":[1,2],"Size":1}', 'RingBuffer'],
  ['DepletableBag<int>', '{"Items":[1],"Depleted":[1]}', 'DepletableBag'],
  ['Quote', '{}', 'lacks the text'],
  ['int[]', '[1,]', 'has "]" where a value should be. Position: 3.'],
  ['int', '01', 'where the end should be'],
  ['string', '"a\\', 'ends where a closing quote'],
  ['string', '"\\x"', 'bad escape'],
  ['object', '['.repeat(65) + ']'.repeat(65), 'more than 64 deep'],
];

for (const [type, json, expected] of MISMATCHES) {
  test(`${json.slice(0, 30)} is no ${type}`, () => {
    const failure = failureOf(() => read(type, json));
    assert.match(failure, /^JsonException/);
    assert.match(failure, expected);
  });
}

test('what would not come back is refused when it is written', () => {
  const pairs = read('Dictionary<object, int>', '{}');
  pairs.set(box(registry.type('int'), 1), 1);
  const loop = new List();
  loop.add(box(registry.type('List<object>'), loop));
  const refusals = [
    ['Random', {}, 'NotSupportedException: A value of type Random cannot be kept'],
    ['Func<int>', () => 1, 'it is a function'],
    ['int[,]', {}, 'Use an array of arrays, int[][].'],
    ['Dictionary<object, int>', pairs, 'would come back as text'],
    ['double[]', [1, NaN], 'ArgumentException: NaN cannot be written as JSON. Path: $[1].'],
    ['List<object>', loop, 'JsonException: A possible object cycle'],
  ];
  for (const [type, value, expected] of refusals)
    assert.match(
      failureOf(() => write(type, value)),
      expected,
    );
});

test('a value that doubles at each level meets a limit', () => {
  let tree = null;
  for (let level = 0; level < 50; level++) tree = box(registry.type('object[]'), [tree, tree]);
  const limits = { ...DEFAULT_LIMITS, seconds: 30, megabytes: 1 };
  assert.match(
    failureOf(() => meter.during(testEnvironment(), limits, () => write('object', tree))),
    /^memory/,
  );
});

test('any string and any finite double come back exactly', () => {
  const units = fc.array(fc.integer({ min: 0, max: 0xffff })).map((codes) => String.fromCharCode(...codes));
  const check = (text, number) => {
    assert.equal(read('(string, double)', write('(string, double)', [text, number])), [text, number]);
  };
  fc.assert(fc.property(units, fc.double({ noNaN: true, noDefaultInfinity: true }), check), { seed: 1 });
});

test('the reader accepts exactly what JSON.parse accepts', () => {
  const pieces = fc.constantFrom('[', ']', '{', '}', ',', ':', '"', '"a"', '\\', '1', '0', '-', '.', 'e', ' ', 'null');
  const check = (text) => {
    const accepts = (parse) => failureOf(parse) === 'no failure';
    assert.is(
      accepts(() => read('object', text)),
      accepts(() => JSON.parse(text)),
      text,
    );
  };
  fc.assert(fc.property(fc.string({ unit: pieces, maxLength: 6 }), check), { seed: 1, numRuns: 3000 });
});

test.run();
