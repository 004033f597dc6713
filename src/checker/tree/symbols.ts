// What a script declares.
import type { SourceFile, Span } from '../../diagnostics/source-file.js';
import type { Value } from '../../runtime/value.js';
import type { Member, Method, Property } from '../../types/members.js';
import type { Registry } from '../../types/registry.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import type { Block } from './tree.js';

/** A parameter, a local variable, or a temporary of the checker's own. Each gets a slot in its function's frame. */
export interface LocalSymbol {
  readonly kind: 'local';
  readonly name: string;
  type: Type;
  /** Absent for a temporary, which nothing can capture. */
  readonly owner?: FunctionCode;
  /** Whether a lambda or a local function uses it. */
  isCaptured?: boolean;
  /** A `ref` or `out` parameter. */
  readonly isByReference?: boolean;
  /** Whether it can be read on a path that never assigns it, as one from a pattern can. */
  needsDefault?: boolean;
  /** Why it cannot be assigned, if it cannot. */
  readonly readOnlyReason?: string;
}

/** What a function knows of the script that it is in. */
export interface CodeHome {
  readonly file: SourceFile;
  readonly registry: Registry;
  /** Every function and lambda of the script. */
  readonly codes: FunctionCode[];
  /** Whether another script, or a later entry of the REPL, can hand it a function. */
  takesFunctions: boolean;
}

/** The body of a function, a lambda or an initialiser. */
export class FunctionCode {
  readonly file: SourceFile;
  readonly registry: Registry;
  /** `this` comes first in a method. */
  readonly parameters: LocalSymbol[] = [];
  body: Block | undefined;
  /** An `async` function gives its caller a task, which nobody holds if it is `void`. In an entry of the REPL, `await` blocks. */
  waiting?: 'async' | 'asyncVoid' | 'entry';
  /** Of a function with `yield`: a call gives a `result`, and its body runs as that is walked. */
  iterator?: { readonly result: Type; readonly itemType: Type };
  /** The name of the virtual members whose calls can end up here. */
  overrides?: string;
  /** The locals of enclosing functions that it names. */
  readonly outerLocals = new Set<LocalSymbol>();
  /** The lambdas that it makes and the local functions that it calls; it must hand them their captures. */
  readonly closures = new Set<FunctionCode>();

  constructor(
    readonly name: string,
    readonly script: CodeHome,
    readonly span: Span,
    /** The function that it is written in. */
    readonly parent?: FunctionCode,
  ) {
    this.file = script.file;
    this.registry = script.registry;
    script.codes.push(this);
  }
}

export interface FunctionSymbol extends Method {
  /** A constructor with `[SetsRequiredMembers]`. */
  setsRequiredMembers?: boolean;
  /** A record's copy constructor, which cannot make the first object. */
  isCopying?: boolean;
  /** Of its name. */
  readonly span: Span;
  readonly code: FunctionCode;
  readonly attributes: readonly AppliedAttribute[];
  /** It has no body: each class that derives from its own has one. */
  readonly isAbstract?: boolean;
}

export interface AppliedAttribute {
  readonly type: Type;
  /** What its class's constructor made of the arguments. */
  readonly value: Value;
  readonly span: Span;
}

interface Storage {
  readonly name: string;
  readonly span: Span;
  readonly container: Container;
  /** `init` can also be set in the braces after `new` or `with`. */
  readonly access: 'mutable' | 'init' | 'readonly';
  /** A property gives a copy of a struct, where a field is the struct itself. */
  readonly isProperty?: boolean;
}

/** A variable of the script, or a static field or automatic property of one of its classes. */
export interface VariableSymbol extends Storage {
  readonly kind: 'variable';
  readonly isStatic: true;
  type: Type;
  readonly sharing?: 'global' | 'extern';
  readonly attributes?: readonly AppliedAttribute[];
  initializer?: FunctionCode;
}

/** A field or an automatic property of an object. */
export interface FieldSymbol extends Storage {
  readonly kind: 'field';
  readonly isStatic: false;
  readonly type: Type;
  readonly index: number;
  readonly isRequired: boolean;
}

export interface ConstantSymbol {
  readonly kind: 'constant';
  readonly name: string;
  readonly doc: string;
  readonly isStatic: true;
  type: Type;
  value: Value;
}

export type MemberSymbol = Member | VariableSymbol | FieldSymbol;

/** A property whose accessors are functions of the script. */
export interface ScriptProperty extends Property {
  /** What `field` means inside it. */
  readonly backing?: FieldSymbol | VariableSymbol;
  /** It has no `get`. Its getter only gives the type, and never runs. */
  readonly isWriteOnly?: boolean;
  /** What `-=` calls, for an event. An event's own `add` is its setter: its getter gives null, so `+=` passes on the handler. */
  readonly remover?: Method;
}

export interface DeclaredType {
  readonly definition: TypeDefinition;
  readonly namespace: readonly string[];
}

/** A class's own version of a virtual member, or of an interface's. The types may hold the class's type parameters. */
export interface OwnVersion {
  /** The type that declares the member. */
  readonly contract: Type;
  readonly target: FunctionSymbol;
  readonly targetOwner: Type;
}

/** The script itself, or one of its types. */
export class Container {
  readonly members = new Map<string, MemberSymbol[]>();
  /** What gives its variables their first values, in order. */
  readonly initializers: (VariableSymbol | FunctionCode)[] = [];
  /** Those declared straight inside it. */
  readonly types = new Map<string, DeclaredType[]>();
  /** By the member that they stand in for. */
  readonly ownVersions = new Map<Method, OwnVersion[]>();
  /** For each member with `override`, the nearest that it overrides. */
  readonly overridden = new Map<MemberSymbol, MemberSymbol>();
  /** Outside the class, these can only be added to and taken from. */
  readonly events = new Set<MemberSymbol>();
  hasStaticConstructor = false;
  /** It names a base type that has been reported. */
  hasBrokenBase = false;

  constructor(
    readonly parent?: Container,
    /** Absent for the script. */
    readonly type?: Type,
    readonly namespace: readonly string[] = parent?.namespace ?? [],
  ) {}

  named(name: string): readonly MemberSymbol[] {
    return this.members.get(name) ?? [];
  }

  add(member: MemberSymbol): void {
    this.members.set(member.name, [...this.named(member.name), member]);
  }

  all(): MemberSymbol[] {
    return [...this.members.values()].flat();
  }
}

const containers = new WeakMap<TypeDefinition, Container>();

export function registerContainer(type: Type, container: Container): void {
  containers.set(type.definition, container);
}

/** Only a type that a script declares has one. */
export function containerOf(type: Type): Container | undefined {
  return containers.get(type.definition);
}

/** Whether the registry or a script declares them. */
export function declaredMembers(registry: Registry, type: Type, name: string): readonly MemberSymbol[] {
  return (containerOf(type) ?? registry.membersOf(type.definition)).named(name);
}

export const isScriptStruct = ({ kind, definition }: Type): boolean =>
  kind === 'struct' && definition.options.isDeclaredByScript === true;

export function isScriptFunction(member: MemberSymbol): member is FunctionSymbol {
  return member.kind === 'method' && 'code' in member;
}
