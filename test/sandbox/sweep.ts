// Calls every declared member with odd arguments. What one call gives back becomes an argument of later ones.
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { Script } from '../../src/engine/script.js';
import { seededRandom } from '../../src/host/base/seeded-random.js';
import { createHostGlobals, createHostRegistry } from '../../src/host/bot/host-library.js';
import { Owner } from '../../src/host/core/runs/owner.js';
import { Decimal } from '../../src/runtime/decimal.js';
import { meter } from '../../src/runtime/meter.js';
import { CONSTRUCTOR, INDEXER } from '../../src/types/members.js';
import { itemTypeOf } from '../../src/types/relations.js';
import { serviceBot } from '../support/service-bot.js';
import { DECLARATIONS, samplesOf } from './samples.js';

export const registry = createHostRegistry();

const MOST_HARVESTED = 6;
const WHOLE_RANGES = { sbyte: [-7, 7], byte: [0, 8], short: [-15, 15], ushort: [0, 16], char: [0, 16] };
Object.assign(WHOLE_RANGES, { int: [-31, 31], uint: [0, 32], long: [-63, 63], ulong: [0, 64] });

function isWhole(value, kind) {
  const [low, high] = WHOLE_RANGES[kind];
  const isHeldRightly = high > 32 ? typeof value === 'bigint' : Number.isInteger(value) && !Object.is(value, -0);
  return isHeldRightly && value >= (low && -(2 ** -low)) && value < 2 ** high;
}

/** Whether a value is held as src/runtime/value.ts says. It walks a sequence, so call it inside a run. */
export function isHeldAs(value, declared) {
  const type = declared.nonNullable;
  const name = String(type);
  if (name === 'void') return true;
  if (value === null || value === undefined) return value === null && declared.admitsNull;
  if (type.kind === 'enum') return Number.isInteger(value);
  if (name in WHOLE_RANGES) return isWhole(value, name);
  if (name === 'decimal') return value instanceof Decimal;
  if (name === 'float') return Object.is(value, Math.fround(value));
  const primitive = { double: 'number', bool: 'boolean', string: 'string' }[name];
  if (primitive) return typeof value === primitive;
  if (name === 'object') return typeof value === 'string' || Object(value) === value;
  if (type.kind === 'tuple') return type.typeArguments.every((element, index) => isHeldAs(value[index], element));
  const { instanceOf } = type.definition.options;
  if (instanceOf && !(value instanceof instanceOf)) return false;
  const itemType = itemTypeOf(type);
  let seen = 0;
  for (const item of itemType ? value : []) {
    meter.tick();
    if (!isHeldAs(item, itemType)) return false;
    if (++seen > 50) break;
  }
  return true;
}

function callOf(method, target, args, typeArguments) {
  const symbol = /^operator (.+)/.exec(method.name)?.[1];
  if (symbol === '++' || symbol === '--') return `${symbol}${args[0]}`;
  if (symbol) return args.length === 1 ? `${symbol}${args[0]}` : args.join(` ${symbol} `);
  if (method.name === CONSTRUCTOR) return `new ${target}(${args})`;
  return `${target}.${method.name}${typeArguments.length > 0 ? `<${typeArguments}>` : ''}(${args})`;
}

function useOf(owner, member, method, argument) {
  const substitution = new Map([...owner.substitution, ...method.typeParameters.map((one) => [one, argument])]);
  const types = method.parameters.map(({ type }) => type.substitute(substitution));
  const args = method.parameters.map(
    ({ modifier }, index) => `${/^(ref|out)$/.test(modifier) ? modifier : ''} a${index}`,
  );
  const target = member.isStatic ? String(owner) : `a${args.length}`;
  const returns = method.returnType.substitute(substitution);
  let code = callOf(
    method,
    target,
    args,
    method.typeParameters.map(() => argument),
  );
  if (member.name.endsWith(' operator')) code = `(${returns})a0`;
  if (member.kind === 'property') {
    const assigned = method === member.setter ? ` = ${args.pop()}` : '';
    code = (member.name === INDEXER ? `${target}[${args}]` : `${target}.${member.name}`) + assigned;
  }
  if (!member.isStatic) types.push(owner);
  const text = `${returns} Use(${types.map((type, index) => `${type} a${index}`)}) => ${code};`;
  return { types, returns, text, hasReceiver: !member.isStatic };
}

/** One function for each method, getter and setter, with `argument` for every type parameter. */
export function usesOf(definition, argument) {
  const owner = definition.of(...definition.typeParameters.map(() => argument));
  const table = registry.membersOf(definition);
  const members = table.names().flatMap((name) => table.named(name));
  return members.flatMap((member) => {
    const methods = member.kind === 'method' ? [member] : [member.getter, member.setter].filter(Boolean);
    return methods.map((method) => useOf(owner, member, method, argument));
  });
}

export class Sweep {
  /** What went wrong, for each use. */
  faults = new Map();
  called = new Set();
  #pools = new Map();
  #globals;

  constructor({ size, limits, seed }) {
    const { bot, send } = serviceBot('', { reachesOutside: false });
    send();
    const { settings } = bot.surroundings;
    this.#globals = createHostGlobals(bot.surroundings);
    this.size = size;
    this.random = seededRandom(seed);
    this.generous = { ...bot.surroundings, sink() {}, log() {} };
    this.strict = { ...this.generous, settings: { ...settings, limits: { ...settings.limits, ...limits } } };
    this.shared = new Script(new SourceFile('shared', DECLARATIONS), registry);
    this.#globals.link([this.shared]);
    new Owner(this.generous, this.shared.file).call(() => this.shared.initialize());
  }

  /** Undefined where the checker refuses it, as with a constraint that the type argument does not meet. */
  compile(text) {
    const script = new Script(new SourceFile('use', text), registry, { previous: this.shared.checked });
    if (script.hasErrors) return undefined;
    return (surroundings, args, inspect = (value) => value) =>
      new Owner(surroundings, script.file).call(() => inspect(script.call(script.functions[0], args)));
  }

  #poolOf(type) {
    if (!this.#pools.has(type)) {
      const makers = samplesOf(type, this.size).flatMap((label) => {
        const make = this.compile(`${type} Make() => ${label};`);
        if (!make) return [];
        const fresh = () => make(this.generous, []).value ?? null;
        let kept;
        return { label, make: String(type) === 'string' ? () => (kept ??= fresh()) : fresh };
      });
      this.#pools.set(type, { makers, harvested: 0 });
    }
    return this.#pools.get(type);
  }

  #pick(type, isPlain) {
    const { makers } = this.#poolOf(type);
    if (type.admitsNull && (makers.length === 0 || (!isPlain && this.random() < 0.1))) {
      return { label: 'null', make: () => null };
    }
    return makers[isPlain ? 0 : Math.floor(this.random() * makers.length)];
  }

  /** `watch` wraps each call, and may tell of a fault of its own. */
  try(use, rounds, watch = (call) => void call()) {
    const call = this.compile(use.text);
    for (let round = 0; call && round < rounds; round++) {
      const picks = use.types.map((type) => this.#pick(type, round === 0 || this.random() < 0.25));
      if (picks.includes(undefined)) return;
      const labels = picks.map(({ label }) => label).join(' | ');
      const args = picks.map(({ make }) => make());
      if (args.some((value, index) => value === null && !use.types[index].admitsNull)) continue;
      let result;
      const inspect = (value) => ({ value, isRight: isHeldAs(value, use.returns) });
      let fault = watch(() => (result = call(this.strict, args, inspect)), `${use.text} ${labels}`);
      if (result.problem?.code === 'internal') fault = result.problem.message;
      else if (result.ok && !result.value.isRight) fault = 'gives a value of the wrong JavaScript type';
      else if (result.ok) this.#harvest(use, result.value.value, labels);
      if (!use.hasReceiver || args.at(-1) !== null) this.called.add(use.text);
      if (fault)
        this.faults.set(`${use.text} ${fault.replace(/\d+/g, '').slice(0, 30)}`, `${use.text} ${fault} <- ${labels}`);
    }
  }

  #harvest({ returns, text }, value, labels) {
    if (value === null || value === undefined || returns.numeric || /^(string|bool|object)$/.test(returns)) return;
    const pool = this.#poolOf(returns);
    if (pool.harvested++ < MOST_HARVESTED)
      pool.makers.push({ label: `{${text} ${labels}}`.slice(0, 150), make: () => value });
  }
}
