// What the objects of a script's class do when the library prints, compares or stores them.
import type * as Syntax from '../../parser/syntax.js';
import { meter } from '../../runtime/meter.js';
import type { Delegate, Value } from '../../runtime/value.js';
import { formatterOf, joinKeys, keyerOf } from '../../types/behavior.js';
import { CONSTRUCTOR, type Property } from '../../types/members.js';
import type { ScriptObject } from '../../types/script-object.js';
import type { Shape, ShapeProperty } from '../../types/shape.js';
import { type Traits, type Type, TypeDefinition } from '../../types/type.js';
import type { ScriptScope } from '../context/script-scope.js';
import { hasModifier } from '../functions/variables.js';
import { registerContainer } from '../names/member-lookup.js';
import {
  type AppliedAttribute,
  Container,
  type FieldSymbol,
  type FunctionSymbol,
  isScriptFunction,
} from '../tree/symbols.js';

/** Access modifiers stop no script, but .NET prints and serialises only what is public. */
export interface DataMember {
  readonly symbol: FieldSymbol | Property;
  readonly isField: boolean;
  readonly isHidden: boolean;
  readonly isSetterHidden: boolean;
  readonly attributes: readonly AppliedAttribute[];
}

export interface FieldStart {
  readonly symbol: FieldSymbol;
  readonly initializer?: Syntax.Expression;
}

export class ClassModel {
  readonly type: Type;
  readonly container: Container;
  readonly fields: FieldStart[] = [];
  readonly data: DataMember[] = [];
  toText: FunctionSymbol | undefined;

  constructor(
    readonly script: ScriptScope,
    readonly syntax: Syntax.ClassDeclaration,
    parent: Container,
  ) {
    this.type = new TypeDefinition(hasModifier(syntax, 'static') ? 'static' : 'class', syntax.name.text, {
      isDeclaredByScript: true,
      isRecord: syntax.isRecord,
      traits: () => this.#traits(),
      shape: () => this.#shape(),
    }).of();
    this.container = new Container(parent, this.type);
    registerContainer(this.type, this.container);
  }

  /** Asked for before the members are known, so each trait looks at them only when it is used. */
  #traits(): Traits<ScriptObject> {
    const format = (object: ScriptObject): string => {
      if (this.toText) return (this.script.entryInto(this.toText)(object) as string | null) ?? '';
      return this.syntax.isRecord ? this.#recordText(object) : this.syntax.name.text;
    };
    const key = ({ fields }: ScriptObject): string => {
      return joinKeys(this.fields.map(({ symbol }) => keyerOf(symbol.type)(fields[symbol.index])));
    };
    return this.syntax.isRecord ? { format, key } : { format };
  }

  #recordText(object: ScriptObject): string {
    const shown = this.data.filter(({ isHidden }) => !isHidden);
    const members = shown.map(
      ({ symbol }) => ` ${symbol.name} = ${formatterOf(symbol.type)(this.#getter(symbol)(object))}`,
    );
    meter.allocateString(members.reduce((length, member) => length + member.length, 0));
    return `${this.syntax.name.text} {${members.join(',')} }`;
  }

  #getter(symbol: DataMember['symbol']): Delegate {
    if (symbol.kind === 'field') return (object) => (object as ScriptObject).fields[symbol.index];
    return this.script.entryInto(symbol.getter as FunctionSymbol);
  }

  #setter(symbol: DataMember['symbol']): Delegate | undefined {
    if (symbol.kind === 'field') return (object, value) => ((object as ScriptObject).fields[symbol.index] = value);
    return symbol.setter && this.script.entryInto(symbol.setter as FunctionSymbol);
  }

  #shape(): Shape {
    const stored = this.data.filter(({ symbol, isHidden }) => symbol.kind === 'field' || !isHidden);
    const properties = stored.map(({ symbol, attributes, ...visibility }): ShapeProperty => {
      const { name, type } = symbol;
      return {
        ...visibility,
        isRequired: symbol.kind === 'field' && symbol.isRequired,
        isComputed: symbol.kind === 'property',
        name,
        type,
        get: this.#getter(symbol),
        set: this.#setter(symbol),
        attributes: attributes.map(({ value }) => value),
      };
    });
    const symbols = this.container.named(CONSTRUCTOR).filter(isScriptFunction);
    const constructors = symbols.map((symbol) => {
      const attributes = symbol.attributes.map(({ value }) => value);
      return {
        parameters: symbol.parameters,
        attributes,
        create: (args: Value[]) => this.script.entryInto(symbol)(...args),
      };
    });
    return { properties, constructors };
  }
}
