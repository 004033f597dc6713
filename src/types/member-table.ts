import { VoidType } from './core-types.js';
import type { MemberDeclaration } from './declare.js';
import { CONSTRUCTOR, INDEXER, type Member, type Method, operatorName, type Parameter } from './members.js';
import { SignatureReader, type TypeFinder } from './signature-reader.js';
import { type Type, TypeDefinition } from './type.js';

const CONVERSION = /\b(?:implicit|explicit) operator\b/;
const OPERATOR = /\boperator\s*([^\w\s(]+)/;
/** The word before the first bracket that opens parameters; a bracket after a space opens a tuple type. */
const METHOD_NAME = /(\w+)(?:<([\w, ]+)>)?\(/;

export function nameOf({ kind, signature }: MemberDeclaration): string {
  if (kind === 'constructor') return CONSTRUCTOR;
  if (kind === 'indexer') return INDEXER;
  if (kind !== 'method') return signature.slice(signature.lastIndexOf(' ') + 1);
  const symbol = OPERATOR.exec(signature)?.[1];
  if (symbol) return operatorName(symbol);
  return CONVERSION.exec(signature)?.[0] ?? METHOD_NAME.exec(signature)?.[1] ?? signature;
}

function typeParametersOf({ kind, signature }: MemberDeclaration): Type[] {
  if (kind !== 'method' || /\boperator\b/.test(signature)) return [];
  const names = METHOD_NAME.exec(signature)?.[2]?.split(',') ?? [];
  return names.map((name) => new TypeDefinition('parameter', name.trim()).of());
}

/** Some declarations, and how the names of types in them are read. */
export interface MemberGroup {
  readonly declarations: readonly MemberDeclaration[];
  readonly findType: TypeFinder;
}

type Entry = { readonly declaration: MemberDeclaration; readonly group: MemberGroup };

/** The same for members between which no call could choose. */
function shapeOf(member: Member): string {
  const { parameters = [] } = member.kind === 'property' ? member.getter : (member as Partial<Method>);
  return parameters.map(({ modifier = '', type }) => `${modifier} ${type}`).join();
}

/** The members that one type declares itself, each parsed when it is first asked for. An earlier group's hide a later's. */
export class MemberTable {
  readonly #declarations = new Map<string, Entry[]>();
  readonly #parsed = new Map<string, readonly Member[]>();

  constructor(
    readonly owner: TypeDefinition,
    groups: readonly MemberGroup[],
  ) {
    for (const group of groups) {
      for (const declaration of group.declarations) {
        const name = nameOf(declaration);
        this.#declarations.set(name, [...(this.#declarations.get(name) ?? []), { declaration, group }]);
      }
    }
  }

  names(): string[] {
    return [...(this.owner.options.enumeration?.values.keys() ?? []), ...this.#declarations.keys()];
  }

  named(name: string): readonly Member[] {
    const value = this.owner.options.enumeration?.values.get(name);
    if (value !== undefined) return [{ kind: 'constant', name, doc: '', isStatic: true, type: this.owner.of(), value }];
    const entries = this.#declarations.get(name);
    if (!entries) return [];
    let members = this.#parsed.get(name);
    if (!members) this.#parsed.set(name, (members = this.#parseAll(name, entries)));
    return members;
  }

  #parseAll(name: string, entries: readonly Entry[]): Member[] {
    const members = entries.map((entry) => this.#parse(name, entry));
    const firstCount = entries.filter(({ group }) => group === entries[0].group).length;
    if (firstCount === entries.length) return members;
    const taken = members.slice(0, firstCount).map(shapeOf);
    return members.filter((member, index) => index < firstCount || !taken.includes(shapeOf(member)));
  }

  #parse(name: string, { declaration, group }: Entry): Member {
    const typeParameters = typeParametersOf(declaration);
    const inScope = [...typeParameters, ...this.owner.typeParameters].map((parameter) => parameter.definition);
    const reader = new SignatureReader(declaration.signature, (typeName, arity) => {
      return inScope.find((parameter) => parameter.name === typeName) ?? group.findType(typeName, arity);
    });
    const member = this.#read(name, declaration, reader, typeParameters);
    reader.end();
    return member;
  }

  #read(name: string, declaration: MemberDeclaration, reader: SignatureReader, typeParameters: Type[]): Member {
    const { kind, doc, run, set, value } = declaration;
    const isStatic = reader.accept('static') || kind === 'constructor';
    const isOfInterface = this.owner.kind === 'interface' && this.owner.options.isExtensible === true;
    const isVirtual = !reader.accept('sealed') && (reader.accept('virtual') || (isOfInterface && !isStatic));
    const methodOf = (returnType: Type, parameters: Parameter[], native = run): Method => {
      return { kind: 'method', name, doc, isStatic, isVirtual, typeParameters, parameters, returnType, native };
    };
    if (kind === 'constructor') {
      return methodOf(this.owner.of(...this.owner.typeParameters), reader.parameters('(', ')'));
    }
    if (reader.accept('implicit') || reader.accept('explicit')) reader.expect('operator');
    const type = reader.type();
    if (kind === 'method') {
      reader.skipTo('(');
      return methodOf(type, reader.parameters('(', ')'));
    }
    reader.next();
    if (kind === 'constant') return { kind, name, doc, isStatic: true, type, value };
    const indexes = kind === 'indexer' ? reader.parameters('[', ']') : [];
    const setter = set && methodOf(VoidType, [...indexes, { name: 'value', type }], set);
    return { kind: 'property', name, doc, isStatic, type, getter: methodOf(type, indexes), setter };
  }
}
