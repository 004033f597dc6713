import { ArrayType, CORE_TYPES } from './core-types.js';
import type { MemberDeclaration } from './declare.js';
import { MemberTable } from './member-table.js';
import type { Method } from './members.js';
import { SignatureReader, type TypeFinder } from './signature-reader.js';
import { Type, type TypeDefinition } from './type.js';

/** Says that a part of .NET is left out, and what to write instead. */
export interface Signpost {
  readonly message: string;
  readonly hint: string;
}

type MemberSource = () => readonly MemberDeclaration[];

const definitionOf = (type: Type | TypeDefinition): TypeDefinition => (type instanceof Type ? type.definition : type);

function readType(written: string, findType: TypeFinder): Type {
  const reader = new SignatureReader(written, findType);
  const type = reader.type();
  reader.end();
  return type;
}

/** Every type and member that scripts can reach. They reach nothing else. */
export class Registry {
  readonly #definitions = new Set<TypeDefinition>();
  readonly #byName = new Map<string, TypeDefinition[]>();
  readonly #addedMembers = new Map<TypeDefinition, MemberSource[]>();
  readonly #tables = new WeakMap<TypeDefinition, MemberTable>();
  readonly #extensions = new Map<string, readonly Method[]>();
  /** The names as they were when the library was closed, if it has been. */
  #library: ReadonlyMap<string, readonly TypeDefinition[]> | undefined;
  readonly #embeddersSources = new Set<MemberSource | undefined>();
  readonly #signposts = new Map<string, Signpost>();
  /** What the host offers through `extern`, by name. It is for hints: linking is what gives a script one. */
  readonly services = new Map<string, Type>();
  /** Asked about a name that has no signpost of its own. */
  otherSignposts?: (name: string) => Signpost | undefined;

  /** Another object after each change of the types or members, so that what was worked out from them can be dropped. */
  revision: object = {};

  constructor() {
    this.add(...CORE_TYPES);
  }

  /** What is added from now on is an embedder's. It outranks the library, so that the library can grow without clashing. */
  closeLibrary(): this {
    this.#library = new Map(this.#byName);
    return this;
  }

  add(...types: readonly (Type | TypeDefinition)[]): this {
    for (const definition of types.map(definitionOf)) {
      if (this.#definitions.has(definition)) continue;
      const names = new Set([definition.name, definition.options.dotnetName ?? definition.name]);
      for (const name of names) {
        const namesake = this.findType(name, definition.typeParameters.length);
        if (namesake && !this.#library?.get(name)?.includes(namesake)) {
          throw new Error(`A type named ${name} is registered already.`);
        }
        const others = this.typesNamed(name).filter((other) => other !== namesake);
        this.#byName.set(name, this.#library ? [definition, ...others] : [...others, definition]);
      }
      if (this.#library) this.#embeddersSources.add(definition.options.members);
      this.#definitions.add(definition);
      this.#noteChange();
    }
    return this;
  }

  /** Gives a type more members, in this registry alone. */
  extend(type: Type | TypeDefinition, members: MemberSource): this {
    const definition = definitionOf(type);
    this.#addedMembers.set(definition, [...(this.#addedMembers.get(definition) ?? []), members]);
    if (this.#library) this.#embeddersSources.add(members);
    this.#tables.delete(definition);
    this.#noteChange();
    return this;
  }

  #noteChange(): void {
    this.#extensions.clear();
    this.revision = {};
  }

  /** `name` is a type's, `Type.Member` or `new Type`. It applies only while nothing has that name. */
  addSignpost(name: string, signpost: Signpost): this {
    this.#signposts.set(name, signpost);
    return this;
  }

  signpost(name: string): Signpost | undefined {
    return this.#signposts.get(name) ?? this.otherSignposts?.(name);
  }

  definitions(): readonly TypeDefinition[] {
    return [...this.#definitions];
  }

  /** Several where the number of type parameters differs, as with `Func`. */
  typesNamed(name: string): readonly TypeDefinition[] {
    return this.#byName.get(name) ?? [];
  }

  readonly findType = (name: string, arity: number): TypeDefinition | undefined => {
    return this.typesNamed(name).find((definition) => definition.typeParameters.length === arity);
  };

  /** As `findType`, past any type of an embedder's. */
  readonly findLibraryType = (name: string, arity: number): TypeDefinition | undefined => {
    return (this.#library ?? this.#byName).get(name)?.find(({ typeParameters }) => typeParameters.length === arity);
  };

  /** The type written as in a script, like `List<string>`. Throws if there is none. */
  type(written: string): Type {
    return readType(written, this.findType);
  }

  libraryType(written: string): Type {
    return readType(written, this.findLibraryType);
  }

  membersOf(definition: TypeDefinition): MemberTable {
    let table = this.#tables.get(definition);
    if (!table) {
      const sources = [definition.options.members, ...(this.#addedMembers.get(definition) ?? [])];
      const declared = (isEmbedders: boolean): MemberDeclaration[] =>
        sources
          .filter((source) => this.#embeddersSources.has(source) === isEmbedders)
          .flatMap((source) => source?.() ?? []);
      table = new MemberTable(definition, [
        { declarations: declared(true), findType: this.findType },
        { declarations: declared(false), findType: this.findLibraryType },
      ]);
      this.#tables.set(definition, table);
    }
    return table;
  }

  /** Where extension methods can be declared. */
  extensionTables(): MemberTable[] {
    const holders = this.definitions().filter((definition) => this.#canHaveExtensions(definition));
    return holders.map((definition) => this.membersOf(definition));
  }

  #canHaveExtensions(definition: TypeDefinition): boolean {
    if (definition.options.hasExtensions || definition === ArrayType.definition) return true;
    return definition.kind === 'static' && this.#addedMembers.has(definition);
  }

  extensionMethods(name: string): readonly Method[] {
    const known = this.#extensions.get(name);
    if (known) return known;
    const methods = this.extensionTables()
      .flatMap((table) => table.named(name))
      .filter((member): member is Method => member.kind === 'method' && member.parameters[0]?.modifier === 'this');
    this.#extensions.set(name, methods);
    return methods;
  }
}
