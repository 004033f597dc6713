// The fields, properties, methods and constructors of a script's class.
import type * as Syntax from '../../parser/syntax.js';
import { StringType } from '../../types/core-types.js';
import { CONSTRUCTOR } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { hasModifier } from '../functions/variables.js';
import { resolveType, SIGNPOST } from '../names/type-names.js';
import type { FieldSymbol } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import type { ClassModel, DataMember } from './class-model.js';
import { declareConstructor, declareStaticConstructor } from './constructors.js';
import { addMember, type Bodies, declareMethod, declareVariable, declareVariables } from './member-declarations.js';
import {
  accessOf,
  declareComputedProperty,
  impliedFunction,
  isAutomatic,
  namedType,
  setterOf,
} from './property-declarations.js';

type FieldFacts = Pick<FieldSymbol, 'access' | 'isRequired'> & Omit<DataMember, 'symbol'>;

const STATIC_WORDS = ['static', 'const', 'global', 'extern'];
const isStatic = (syntax: Syntax.Declared): boolean => STATIC_WORDS.some((word) => hasModifier(syntax, word));

export function declareStaticProperty(context: Context, syntax: Syntax.PropertyDeclaration, bodies: Bodies): void {
  const attributes = checkAttributes(context, syntax.attributes, context.at.container.type ? 'member' : 'variable');
  if (!isAutomatic(syntax)) return void declareComputedProperty(context, syntax, true, bodies);
  declareVariable(context, syntax, resolveType(context, syntax.type), { access: accessOf(syntax), attributes }, bodies);
}

class ClassMembers {
  constructor(
    readonly context: Context,
    readonly model: ClassModel,
    readonly bodies: Bodies,
  ) {}

  declareAll(): void {
    const { context, model, bodies } = this;
    const { name, parameters, members } = model.syntax;
    if (parameters) this.#primaryConstructor(parameters);
    for (const member of members) this.#member(member);
    for (const member of members) {
      if (member.kind === 'constructor' && isStatic(member)) declareStaticConstructor(context, member, bodies);
    }
    const needsConstructor = model.type.kind === 'class' && !model.container.members.has(CONSTRUCTOR);
    if (needsConstructor) declareConstructor(context, model, { name, parameters: [] }, bodies);
  }

  #member(syntax: Syntax.Declaration): void {
    const { context, model, bodies } = this;
    if (syntax.kind === 'class' || syntax.kind === 'enum' || syntax.kind === 'invalid') return;
    if (model.type.kind === 'static' && !isStatic(syntax)) {
      const { span } = syntax.kind === 'variables' ? syntax.type : syntax.name;
      const message = `Everything in the \`static\` class \`${model.type}\` must be \`static\` too.`;
      context.error('needs-static', span, message);
    }
    switch (syntax.kind) {
      case 'variables':
        return isStatic(syntax) ? declareVariables(context, syntax, bodies) : this.#fields(syntax);
      case 'property':
        return isStatic(syntax) ? declareStaticProperty(context, syntax, bodies) : this.#property(syntax);
      case 'function':
        return this.#method(syntax);
      case 'constructor':
        if (syntax.name.text !== model.syntax.name.text) return reportMissingReturnType(context, syntax);
        if (!isStatic(syntax)) declareConstructor(context, model, syntax, bodies);
    }
  }

  #field({ name, initializer }: Omit<Syntax.Declarator, 'span'>, type: Type, facts: FieldFacts): void {
    const { access, isRequired, ...data } = facts;
    const { container, fields } = this.model;
    const symbol: FieldSymbol = {
      kind: 'field',
      name: name.text,
      span: name.span,
      container,
      isStatic: false,
      type,
      index: fields.length,
      access,
      isRequired,
    };
    addMember(this.context, symbol, name);
    fields.push({ symbol, initializer });
    this.model.data.push({ symbol, ...data });
  }

  #fields(syntax: Syntax.VariableDeclaration): void {
    const type = resolveType(this.context, syntax.type);
    const isReadOnly = hasModifier(syntax, 'readonly');
    const facts: FieldFacts = {
      access: isReadOnly ? 'readonly' : 'mutable',
      isRequired: hasModifier(syntax, 'required'),
      isField: true,
      isHidden: !hasModifier(syntax, 'public'),
      isSetterHidden: isReadOnly,
      attributes: checkAttributes(this.context, syntax.attributes, 'member'),
    };
    for (const declarator of syntax.declarators) this.#field(declarator, type, facts);
  }

  #property(syntax: Syntax.PropertyDeclaration): void {
    const { context } = this;
    const data = {
      isField: false,
      isHidden: !hasModifier(syntax, 'public'),
      isSetterHidden: setterOf(syntax)?.modifiers.length !== 0,
      attributes: checkAttributes(context, syntax.attributes, 'member'),
    };
    if (isAutomatic(syntax)) {
      const facts = { ...data, access: accessOf(syntax), isRequired: hasModifier(syntax, 'required') };
      this.#field(syntax, resolveType(context, syntax.type), facts);
    } else {
      this.model.data.push({ ...data, symbol: declareComputedProperty(context, syntax, false, this.bodies) });
    }
  }

  #method(syntax: Syntax.FunctionDeclaration): void {
    const { context } = this;
    const symbol = declareMethod(context, syntax, this.bodies);
    const { name, span, parameters, returnType } = symbol;
    const isToString = name === 'ToString' && parameters.length === 0 && returnType === StringType && !symbol.isStatic;
    if (!hasModifier(syntax, 'override')) {
      if (isToString) {
        const message = 'Without `override`, printing an object does not call this.';
        context.warn('missing-override', span, message, 'Write `public override string ToString()`.');
      }
    } else if (isToString) {
      this.model.toText = symbol;
    } else if (name === 'Equals' || name === 'GetHashCode') {
      const message = "A script's class cannot override `Equals` or `GetHashCode`.";
      context.error(SIGNPOST, span, message, 'Declare it as a `record`, which compares by its values.');
    } else if (!this.model.syntax.hasBase) {
      const message = 'Only `string ToString()` can have `override`.';
      context.error('misplaced-modifier', span, message, 'Leave `override` out.');
    }
  }

  /** A record's parameters become its properties. A class's become hidden fields, so that its methods can use them. */
  #primaryConstructor(parameters: readonly Syntax.Parameter[]): void {
    const { context, model, bodies } = this;
    const { name, isRecord, members } = model.syntax;
    const declared = members.flatMap((member) =>
      member.kind === 'variables' ? member.declarators : member.kind === 'property' ? [member] : [],
    );
    const withoutAttributes = parameters.map((parameter) => ({ ...parameter, attributes: undefined }));
    const source = { name, parameters: isRecord ? withoutAttributes : parameters };
    const symbol = declareConstructor(context, model, source, bodies);
    for (const [index, parameter] of parameters.entries()) {
      if (declared.some((member) => member.name.text === parameter.name.text)) continue;
      const facts: FieldFacts = {
        access: isRecord ? 'init' : 'mutable',
        isRequired: false,
        isField: !isRecord,
        isHidden: !isRecord,
        isSetterHidden: false,
        attributes: checkAttributes(context, parameter.attributes ?? [], 'member'),
      };
      this.#field({ name: parameter.name, initializer: nameOf(parameter.name) }, symbol.parameters[index].type, facts);
    }
    const methods = members.filter((member) => member.kind === 'function');
    const hasOwn = methods.some(
      (one) => one.name.text === 'Deconstruct' && one.parameters.length === parameters.length,
    );
    if (isRecord && !hasOwn) declareMethod(context, deconstructOf(name, parameters), bodies);
  }
}

const nameOf = (name: Syntax.Name): Syntax.Expression => ({ kind: 'name', name, typeArguments: [], span: name.span });

/** `void Deconstruct(out string Name, out int Points) { Name = this.Name; Points = this.Points; }` */
function deconstructOf(record: Syntax.Name, parameters: readonly Syntax.Parameter[]): Syntax.FunctionDeclaration {
  const { span } = record;
  const self: Syntax.Expression = { kind: 'this', span };
  const outs = parameters.map(({ type, name }): Syntax.Parameter => ({ modifier: 'out', type, name, span }));
  const statements = parameters.map(({ name }): Syntax.Statement => {
    const value: Syntax.Expression = { kind: 'member', target: self, name, typeArguments: [], span: name.span };
    return { kind: 'expression', expression: { kind: 'assignment', target: nameOf(name), value, span }, span };
  });
  const body: Syntax.Block = { kind: 'block', statements, span };
  return impliedFunction({ text: 'Deconstruct', span }, namedType('void', record), outs, body);
}

export function reportMissingReturnType(context: Context, { name }: Syntax.ConstructorDeclaration): void {
  const hint = 'Put the type that it gives back before its name, or `void` if there is none.';
  context.error('missing-return-type', name.span, `The function \`${name.text}\` needs a return type.`, hint);
}

export function declareClassMembers(context: Context, model: ClassModel, bodies: Bodies): void {
  new ClassMembers(context, model, bodies).declareAll();
}
