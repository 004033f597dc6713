import { fail, ScriptException } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { defaultOf, formatterOf } from '../../types/behavior.js';
import { type CallSite, construct, perSite, property } from '../../types/declare.js';
import { defineEnum, defineGeneric } from '../../types/define.js';
import { shapeOf } from '../../types/shape.js';

class Lazy {
  /** Undefined until it is made. */
  made: Value;
  #failure: ScriptException | undefined;
  #isMaking = false;

  constructor(
    readonly make: () => Value,
    readonly keepsFailure = true,
  ) {}

  get value(): Value {
    if (this.made !== undefined) return this.made;
    if (this.#failure) throw this.#failure;
    if (this.#isMaking) {
      fail('InvalidOperationException', 'ValueFactory attempted to access the Value property of this instance.');
    }
    this.#isMaking = true;
    try {
      return (this.made = this.make());
    } catch (thrown) {
      if (this.keepsFailure && thrown instanceof ScriptException) this.#failure = thrown;
      throw thrown;
    } finally {
      this.#isMaking = false;
    }
  }
}

const MODES = ['None', 'PublicationOnly', 'ExecutionAndPublication'];

export const LazyModeType = defineEnum('LazyThreadSafetyMode', MODES, {
  doc: 'With `PublicationOnly`, a `Lazy` whose function has thrown tries again.',
  namespace: 'System.Threading',
});

function makeWithNew({ typeArgument, registry }: CallSite): Value {
  const type = typeArgument('T');
  const plain = shapeOf(type, registry).constructors.find(({ parameters }) => parameters.length === 0);
  if (plain) return plain.create([]);
  if (type.isValueType) return defaultOf(type);
  const message = 'The lazily-initialized type does not have a public, parameterless constructor.';
  return fail('MissingMemberException', message, 'Give the Lazy a function that makes the value.');
}

export const LazyOf = defineGeneric('class', 'Lazy', ['T'], {
  doc: 'A value that is made when it is first needed.',
  namespace: 'System',
  instanceOf: Lazy,
  traits: ({ typeArguments: [item] }) => ({
    format: ({ made }: Lazy) => (made === undefined ? 'Value is not created.' : formatterOf(item)(made)),
  }),
  members: () => [
    construct(
      '(Func<T> valueFactory, bool isThreadSafe = true)',
      'The function will make the value.',
      (make: () => Value) => new Lazy(make),
    ),
    construct(
      '(Func<T> valueFactory, LazyThreadSafetyMode mode)',
      'The function will make the value.',
      (make: () => Value, mode: number) => new Lazy(make, MODES[mode] !== 'PublicationOnly'),
    ),
    construct('(T value)', 'Holds a value that is made already.', (made: Value) => {
      return Object.assign(new Lazy(() => made), { made });
    }),
    construct(
      '()',
      '`new T()` will make the value.',
      perSite((site) => () => new Lazy(() => makeWithNew(site), false)),
    ),
    property('T Value', 'The value, which the first use makes.', (lazy: Lazy) => lazy.value),
    property('bool IsValueCreated', 'Whether the value has been made.', ({ made }: Lazy) => made !== undefined),
  ],
});
