import { LimitExceeded } from '../runtime/failures.js';
import type { NumericKind } from '../runtime/numeric-kinds.js';
import type { MemberDeclaration } from './declare.js';
import type { Parameter } from './members.js';
import type { Shape } from './shape.js';

export type TypeKind =
  | 'class'
  | 'struct'
  | 'interface'
  | 'enum'
  | 'delegate'
  /** Only holds static members, like `Math`. */
  | 'static'
  | 'array'
  | 'nullable'
  | 'tuple'
  | 'anonymous'
  /** The `T` of a generic type or function. */
  | 'parameter'
  /** `void`, and the checker's own placeholders. */
  | 'special';

/** How a type's values behave wherever they are printed, compared or used as keys. None of these is given null. */
export interface Traits<V = never> {
  /** A struct's `default`. */
  readonly defaultValue?: unknown;
  /** `ToString()` and `{value:format}`; `format` is empty where none is given. `provider` is an `IFormatProvider`. */
  readonly format?: (value: V, format: string, provider?: unknown) => string;
  /** A JavaScript `Map` key that is the same exactly for equal values. Without it, the value itself is the key. */
  readonly key?: (value: V) => unknown;
  /** In place of `key` where a container is declared with this very type, as with `IEquatable<T>`. */
  readonly typedKey?: (value: V) => unknown;
  readonly compare?: (a: V, b: V) => number;
}

/** It is held as its underlying type is. */
export type EnumValue = number | bigint;

export interface EnumFacts {
  readonly values: ReadonlyMap<string, EnumValue>;
  readonly underlying: Type;
  readonly isFlags: boolean;
}

export interface DelegateSignature {
  readonly parameters: readonly Type[];
  /** The name, modifier and default of each parameter, where the type declares them. */
  readonly declared?: readonly Omit<Parameter, 'type'>[];
  readonly returnType: Type;
}

export type AttributeTarget = 'script' | 'function' | 'variable' | 'member' | 'type';

export interface TypeOptions {
  /** One line, for hover and the reference. */
  readonly doc?: string;
  /** Its .NET namespace, which shows in `GetType().FullName` and the default `ToString()`. */
  readonly namespace?: string;
  /** The type of the library that it is written after, as in `Environment.SpecialFolder`. */
  readonly nestedIn?: Type;
  /** Its .NET name where that differs, like `Int32`. */
  readonly dotnetName?: string;
  /** Its base class and interfaces, given its type arguments. */
  readonly supertypes?: (...typeArguments: Type[]) => readonly Type[];
  /** Called on first use, which keeps start-up short. */
  readonly members?: () => readonly MemberDeclaration[];
  readonly traits?: (type: Type) => Traits;
  /** The JavaScript class of its values, by which `is` and casts know them. */
  readonly instanceOf?: abstract new (...args: never[]) => unknown;
  /** Tells the exact type of a value where several types share `instanceOf`. */
  readonly exactTypeOf?: (value: never) => Type;
  /** Makes a container of these items, for a collection expression and for JSON. It may keep the array. */
  readonly fromItems?: (items: unknown[], type: Type) => unknown;
  /** Whether a container has `IList<T>` and its kin only for being passed on, since their changes would throw. */
  readonly isReadOnly?: boolean;
  /** Whether other classes derive from it. */
  readonly isBase?: boolean;
  /** A script's class of this name derives from it unless it names a base, and all that script has its static members. */
  readonly servesScriptsWith?: string;
  /** Whether a script's class may derive from it, or implement it. Members marked `virtual` can be overridden. */
  readonly isExtensible?: boolean;
}

/** A script's own version of a library member. */
export interface OwnMember {
  /** The library type that declares the member, with its type arguments. */
  readonly contract: Type;
  /** Takes the object, boxed or not, and then the arguments. */
  readonly run: (...args: unknown[]) => unknown;
}

/** What the library can ask of a class, a struct or an interface that a script declares. */
export interface ScriptClass {
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly hasPlainConstructor: boolean;
  /** `contract` names a library type among the supertypes, like `IComparer`. */
  ownMember(type: Type, contract: string, name: string): OwnMember | undefined;
  /** The items of an object that has `IEnumerable`. */
  walk(object: { readonly type: Type }): Iterator<unknown>;
  /** What `with` starts from. */
  copy(original: { readonly type: Type }): unknown;
  /** How its values would behave without the script's overrides. */
  impliedTraits(type: Type): Traits<unknown>;
  /** The script's types of which a variable of this type can hold a value. */
  heirsOf(type: Type): readonly Type[];
}

export interface DefinitionOptions extends TypeOptions {
  /** A name may start with `in ` or `out `. */
  readonly typeParameters?: readonly (string | Type)[];
  /** A type inside a generic one starts with that one's type parameters. */
  readonly outerParameterCount?: number;
  readonly hasExtensions?: boolean;
  readonly numeric?: NumericKind;
  readonly enumeration?: EnumFacts;
  readonly invoke?: (...typeArguments: Type[]) => DelegateSignature;
  readonly rank?: number;
  /** Of a tuple or an anonymous object; empty for an unnamed tuple element. */
  readonly elementNames?: readonly string[];
  /** The same tuple without names. */
  readonly unnamed?: TypeDefinition;
  readonly variance?: 'in' | 'out';
  /** Whether a type parameter is known to stand for a class or for a struct. */
  readonly constraint?: () => 'class' | 'struct' | undefined;
  /** Whether a type parameter has the constraint `new()`. */
  readonly needsConstructor?: boolean;
  readonly isDeclaredByScript?: boolean;
  readonly scriptClass?: ScriptClass;
  readonly isRecord?: boolean;
  /** Whether its values are `Indexed`. */
  readonly isIndexed?: boolean;
  /** Of a class that scripts write in square brackets. */
  readonly attribute?: { readonly targets: readonly AttributeTarget[]; readonly isRepeatable?: boolean };
  readonly shape?: (type: Type) => Shape;
}

interface Interned {
  type?: Type;
  // Weak, so that `List<Quote>` goes when the script that declared `Quote` is reloaded.
  readonly longer: WeakMap<Type, Interned>;
}

const typesByPrototype = new WeakMap<object, TypeDefinition>();

/** `List<T>` itself, as opposed to `List<int>`. A type without type parameters has one too. */
export class TypeDefinition {
  readonly typeParameters: readonly Type[];
  readonly #interned: Interned = { longer: new WeakMap() };

  constructor(
    readonly kind: TypeKind,
    readonly name: string,
    readonly options: DefinitionOptions = {},
  ) {
    this.typeParameters = (options.typeParameters ?? []).map((written) => {
      if (typeof written !== 'string') return written;
      const [name, variance] = written.split(' ').reverse();
      return new TypeDefinition('parameter', name, { variance: variance as 'in' | 'out' | undefined }).of();
    });
    if (options.instanceOf) typesByPrototype.set(options.instanceOf.prototype, this);
  }

  /** The same arguments always give the same object, so types compare with `===`. */
  of(...typeArguments: Type[]): Type {
    let node = this.#interned;
    for (const argument of typeArguments) {
      let next = node.longer.get(argument);
      if (!next) node.longer.set(argument, (next = { longer: new WeakMap() }));
      node = next;
    }
    return (node.type ??= new Type(this, typeArguments));
  }

  static ofInstance(value: object): TypeDefinition | undefined {
    for (let prototype = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
      const definition = typesByPrototype.get(prototype);
      if (definition) return definition;
    }
    return undefined;
  }
}

export type Substitution = ReadonlyMap<Type, Type>;

/** `(T, T)` doubles a type, so a few lines could make one that takes years to print or compare. */
const MOST_PARTS = 2_000;

export class Type {
  readonly kind: TypeKind;
  readonly numeric: NumericKind | undefined;
  /** Whether a type parameter occurs in it. */
  readonly isOpen: boolean;
  readonly #parts: number;
  #erased: Type | undefined;
  #substitution: Substitution | undefined;

  /** Use `TypeDefinition.of`. */
  constructor(
    readonly definition: TypeDefinition,
    readonly typeArguments: readonly Type[],
  ) {
    this.#parts = typeArguments.reduce((sum, argument) => sum + argument.#parts, 1);
    if (this.#parts > MOST_PARTS) throw new LimitExceeded('callDepth', `A type grew past ${MOST_PARTS} parts.`);
    this.kind = definition.kind;
    this.numeric = definition.options.numeric;
    this.isOpen = this.kind === 'parameter' || typeArguments.some((argument) => argument.isOpen);
  }

  get isValueType(): boolean {
    if (this.kind === 'parameter') return this.definition.options.constraint?.() === 'struct';
    return this.kind === 'struct' || this.kind === 'enum' || this.kind === 'nullable' || this.kind === 'tuple';
  }

  get isReferenceType(): boolean {
    if (this.kind === 'parameter') return this.definition.options.constraint?.() === 'class';
    return !this.isValueType && this.kind !== 'special';
  }

  get admitsNull(): boolean {
    return this.kind === 'nullable' || this.isReferenceType;
  }

  /** `int` for `int?`; any other type is itself. */
  get nonNullable(): Type {
    return this.kind === 'nullable' ? this.typeArguments[0] : this;
  }

  /** Without the names of tuple elements, which make no difference to a run. */
  get erased(): Type {
    const definition = this.definition.options.unnamed ?? this.definition;
    return (this.#erased ??= definition.of(...this.typeArguments.map((argument) => argument.erased)));
  }

  /** What each of its definition's type parameters stands for. */
  get substitution(): Substitution {
    const { typeParameters } = this.definition;
    return (this.#substitution ??= new Map(
      this.typeArguments.map((argument, index) => [typeParameters[index], argument]),
    ));
  }

  substitute(substitution: Substitution): Type {
    if (!this.isOpen) return this;
    if (this.kind === 'parameter') return substitution.get(this) ?? this;
    return this.definition.of(...this.typeArguments.map((argument) => argument.substitute(substitution)));
  }

  /** As a script would write it. */
  toString(): string {
    const { name, options } = this.definition;
    const [first] = this.typeArguments;
    const elementNames = options.elementNames ?? [];
    switch (this.kind) {
      case 'array':
        return String(first).replace(/(\[,*\])*$/, (ranks) => `[${','.repeat((options.rank ?? 1) - 1)}]${ranks}`);
      case 'nullable':
        return `${first}?`;
      case 'tuple':
        if (this.typeArguments.length === 1) return `${name}<${first}>`;
        return `(${this.typeArguments.map((type, index) => `${type} ${elementNames[index]}`.trim()).join(', ')})`;
      case 'anonymous':
        return `{ ${this.typeArguments.map((type, index) => `${type} ${elementNames[index]}`).join(', ')} }`;
      default: {
        const own = this.typeArguments.slice(options.outerParameterCount ?? 0);
        return own.length > 0 ? `${name}<${own.join(', ')}>` : name;
      }
    }
  }
}
