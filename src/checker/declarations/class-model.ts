// All that is known of a class, a struct or an interface that a script declares.
import type * as Syntax from '../../parser/syntax.js';
import { CONSTRUCTOR, type Method } from '../../types/members.js';
import { ancestryOf, baseClassOf, isSubtype, lineageOf } from '../../types/relations.js';
import { copyOf, type ScriptObject } from '../../types/script-object.js';
import {
  type DefinitionOptions,
  type OwnMember,
  type ScriptClass,
  type Traits,
  type Type,
  TypeDefinition,
} from '../../types/type.js';
import type { ScriptScope } from '../context/script-scope.js';
import { hasModifier } from '../functions/variables.js';
import {
  Container,
  type FieldSymbol,
  type FunctionSymbol,
  isScriptFunction,
  type MemberSymbol,
  registerContainer,
} from '../tree/symbols.js';
import { type ClassLevel, classShape, type ClassView, type DataMember } from './class-shape.js';
import { classTraits, impliedTraits, ownMemberOf } from './class-traits.js';
import { walkOwnItems } from './class-walks.js';

export interface FieldStart {
  readonly symbol: FieldSymbol;
  readonly initializer?: Syntax.Expression;
}

/** Undefined for a type of the library, and for an enum or a delegate. */
export const modelOf = (type: Type | undefined): ClassModel | undefined =>
  type?.definition.options.scriptClass as ClassModel | undefined;

/** The type and its base classes, as far as scripts declare them, the furthest first. */
function levelsOf(type: Type): ClassLevel[] {
  return (type.kind === 'interface' ? ancestryOf(type) : lineageOf(type))
    .flatMap((owner) => {
      const model = modelOf(owner);
      return model ? [{ owner, fields: model.fields.map(({ symbol }) => symbol), data: model.data }] : [];
    })
    .reverse();
}

export class ClassModel implements ScriptClass {
  readonly type: Type;
  readonly container: Container;
  /** Its base class, then its interfaces. They may hold its type parameters. */
  readonly supertypes: Type[] = [];
  /** The classes and interfaces that name it among their supertypes. */
  readonly heirs: ClassModel[] = [];
  /** Its own. Those of its base classes come before them in an object. */
  readonly fields: FieldStart[] = [];
  readonly data: DataMember[] = [];
  /** The members that an heir must not override. */
  readonly sealedMembers = new Set<Method>();
  /** Those that are written `IShape.Area`. */
  readonly explicitMembers: { readonly contract: Type; readonly name: Syntax.Name; readonly member: MemberSymbol }[] =
    [];
  readonly walk = walkOwnItems;
  /** The length of the longest chain of the script's types that ends in it. */
  depth = 1;
  copyConstructor?: FunctionSymbol;
  readonly #view: ClassView;
  readonly #ownMembers = new WeakMap<Type, Map<string, OwnMember | undefined>>();

  constructor(
    readonly script: ScriptScope,
    readonly syntax: Syntax.ClassDeclaration,
    parent: Container,
    typeParameters: readonly Type[],
  ) {
    const { name, keyword, isRecord, namespace } = syntax;
    this.#view = { script, levelsOf };
    const options: DefinitionOptions = {
      isDeclaredByScript: true,
      scriptClass: this,
      isRecord,
      typeParameters,
      outerParameterCount: typeParameters.length - syntax.typeParameters.length,
      supertypes: (...typeArguments) => {
        const { substitution } = this.type.definition.of(...typeArguments);
        return this.supertypes.map((supertype) => supertype.substitute(substitution));
      },
      traits: (type) => classTraits(this.#view, type.erased),
      shape: (type) => classShape(this.#view, type.erased),
    };
    // A later entry of the REPL can still derive from it.
    const isBase = (): boolean => this.isAbstract || this.heirs.length > 0 || (script.isInteractive && !this.isSealed);
    Object.defineProperty(options, 'isBase', { get: isBase });
    const kind = hasModifier(syntax, 'static') ? 'static' : keyword;
    this.type = new TypeDefinition(kind, name.text, options).of(...typeParameters);
    this.container = new Container(parent, this.type, namespace);
    registerContainer(this.type, this.container);
  }

  get isAbstract(): boolean {
    return this.syntax.keyword === 'interface' || hasModifier(this.syntax, 'abstract');
  }

  get isSealed(): boolean {
    return this.syntax.keyword === 'struct' || hasModifier(this.syntax, 'sealed') || hasModifier(this.syntax, 'static');
  }

  get hasPlainConstructor(): boolean {
    const constructors = this.container.named(CONSTRUCTOR).filter(isScriptFunction);
    return !this.isAbstract && constructors.some(({ parameters }) => parameters.length === 0);
  }

  /** How many fields its base classes have. Theirs are declared before its own. */
  get firstIndex(): number {
    const base = modelOf(baseClassOf(this.type));
    return base ? base.firstIndex + base.fields.length : 0;
  }

  /** Whether C# would let its heirs use the field or the property of this name. */
  shares(name: string): boolean {
    return this.syntax.members.some((member) => {
      if (member.kind !== 'variables' && member.kind !== 'property') return false;
      const declared = member.kind === 'variables' ? member.declarators : [member];
      const isOpen = ['public', 'protected', 'internal'].some((word) => hasModifier(member, word));
      return isOpen && declared.some((one) => one.name.text === name);
    });
  }

  ownMember(type: Type, contract: string, name: string): OwnMember | undefined {
    const known = this.#ownMembers.get(type) ?? new Map<string, OwnMember | undefined>();
    const key = `${contract}.${name}`;
    if (!known.has(key)) this.#ownMembers.set(type, known.set(key, ownMemberOf(this.script, type, contract, name)));
    return known.get(key);
  }

  copy(original: ScriptObject): ScriptObject {
    const { copyConstructor } = this;
    if (!copyConstructor) return copyOf(original);
    return this.script.entryInto(copyConstructor, original.type.substitution)(original) as ScriptObject;
  }

  impliedTraits(type: Type): Traits<unknown> {
    return impliedTraits(this.#view, type) as Traits<unknown>;
  }

  heirsOf(type: Type): Type[] {
    const models = new Set<ClassModel>([this]);
    for (const model of models) for (const heir of model.heirs) models.add(heir);
    const instances = [...models].flatMap(({ type: { definition }, isAbstract }) => {
      const count = definition.typeParameters.length;
      if (isAbstract || (count > 0 && count !== type.typeArguments.length)) return [];
      return [definition.of(...type.erased.typeArguments.slice(0, count))];
    });
    return instances.filter((instance) => isSubtype(instance, type));
  }
}
