// The fields, properties, methods and constructors of a script's class, struct or interface.
import { insert, likelyFix } from '../../diagnostics/fix.js';
import { NO_BODY } from '../../parser/signposts.js';
import type * as Syntax from '../../parser/syntax.js';
import { CONSTRUCTOR } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { hasModifier } from '../functions/variables.js';
import { resolveType } from '../names/type-names.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { FieldSymbol, MemberSymbol, ScriptProperty } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import { type ClassModel, modelOf } from './class-model.js';
import type { DataMember } from './class-shape.js';
import { completeCopying, declareConstructor, declareStaticConstructor } from './constructors.js';
import { declareExtensionBlock } from './extension-blocks.js';
import {
  accessorOver,
  automaticEvent,
  automaticProperty,
  deconstructOf,
  inheritedPlace,
  nameOf,
  wordsAt,
} from './implied-syntax.js';
import { addMember, type Bodies, declareMethod, declareVariables } from './member-declarations.js';
import { functionsOf, inheritedMembers, isAbstract, linkOverride } from './overrides.js';
import {
  accessOf,
  declareAccessors,
  declareStaticProperty,
  isAutomatic,
  needsBacking,
  setterOf,
} from './property-declarations.js';

type FieldFacts = Pick<FieldSymbol, 'access' | 'isRequired' | 'isProperty'>;
type Overridable = Syntax.FunctionDeclaration | Syntax.PropertyDeclaration;

const STATIC_WORDS = ['static', 'const', 'global', 'extern'];
const VIRTUAL_WORDS = ['virtual', 'abstract', 'override'];
const isStatic = (syntax: Syntax.Declared): boolean => STATIC_WORDS.some((word) => hasModifier(syntax, word));

/** Reports `virtual` and its kin on what no class can override. */
export function refuseVirtual(
  context: Context,
  { modifiers }: Syntax.Declared,
  what: string,
  words = VIRTUAL_WORDS,
): void {
  const word = modifiers.find(({ text }) => words.includes(text));
  if (word)
    context.error('misplaced-modifier', word.span, `${what} cannot be \`${word.text}\`.`, 'Leave the word out.');
}

class ClassMembers {
  readonly #isInterface: boolean;

  constructor(
    readonly context: Context,
    readonly model: ClassModel,
    readonly bodies: Bodies,
  ) {
    this.#isInterface = model.type.kind === 'interface';
  }

  declareAll(): void {
    const { context, model, bodies } = this;
    const { name, parameters, members } = model.syntax;
    if (parameters) this.#primaryConstructor(parameters);
    for (const member of members) this.#member(member);
    for (const member of members) {
      if (member.kind === 'constructor' && isStatic(member)) declareStaticConstructor(context, member, bodies);
    }
    const needsOne = model.type.kind === 'class' || model.fields.some(({ initializer }) => initializer);
    if (needsOne && model.container.named(CONSTRUCTOR).every((one) => one === model.copyConstructor)) {
      declareConstructor(context, model, { name, parameters: [] }, bodies);
    }
    completeCopying(context, model, bodies);
  }

  #member(syntax: Syntax.Declaration): void {
    const { context, model, bodies } = this;
    if (syntax.kind === 'class' || syntax.kind === 'enum' || syntax.kind === 'delegate' || syntax.kind === 'invalid')
      return;
    if (syntax.kind === 'extension') return declareExtensionBlock(context, syntax, bodies);
    const { span } = syntax.kind === 'variables' ? syntax.type : syntax.name;
    if (isStatic(syntax)) {
      refuseVirtual(context, syntax, 'A `static` member');
    } else if (model.type.kind === 'static') {
      const message = `Everything in the \`static\` class \`${model.type}\` must be \`static\` too.`;
      context.error('needs-static', span, message);
    } else if (model.isSealed) {
      refuseVirtual(context, syntax, `Nothing derives from \`${model.type}\`, so its members`, ['virtual', 'abstract']);
    } else if (hasModifier(syntax, 'abstract') && !model.isAbstract) {
      const message = 'Only an `abstract` class can have an `abstract` member.';
      context.error('misplaced-modifier', span, message, `Write \`abstract class ${model.type}\`.`);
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
        if (isStatic(syntax)) return;
        if (this.#isInterface) return void context.error('bad-constructor', span, 'An interface has no constructor.');
        declareConstructor(context, model, syntax, bodies);
    }
  }

  /** Only its place in the object: the caller gives it a name. */
  #storage({ name, initializer }: Omit<Syntax.Declarator, 'span'>, type: Type, facts: FieldFacts): FieldSymbol {
    const { container, fields, firstIndex } = this.model;
    const index = firstIndex + fields.length;
    const symbol: FieldSymbol = {
      kind: 'field',
      name: name.text,
      span: name.span,
      container,
      isStatic: false,
      type,
      index,
      ...facts,
    };
    fields.push({ symbol, initializer });
    return symbol;
  }

  #fields(syntax: Syntax.VariableDeclaration): void {
    const { context, model } = this;
    const isEvent = hasModifier(syntax, 'event');
    if (isEvent && (this.#isVirtual(syntax) || hasModifier(syntax, 'override'))) {
      for (const one of syntax.declarators) this.#property(automaticEvent(one, syntax));
      return;
    }
    if (this.#isInterface) {
      const hint = 'Make it a property, with `{ get; set; }` in place of the `;`.';
      return void context.error('misplaced', syntax.declarators[0].span, 'An interface has no fields.', hint);
    }
    refuseVirtual(context, syntax, 'A field');
    const type = resolveType(context, syntax.type);
    if (isEvent && type.kind !== 'delegate' && !isBroken(type)) {
      context.error('type-mismatch', syntax.type.span, 'An `event` needs the type of a function, like `Action<int>`.');
    }
    const isReadOnly = hasModifier(syntax, 'readonly');
    if (!isReadOnly && model.syntax.keyword === 'struct' && hasModifier(model.syntax, 'readonly')) {
      context.error(
        'misplaced-modifier',
        syntax.type.span,
        'Each field of a `readonly` struct must be `readonly` too.',
      );
    }
    const facts = { access: isReadOnly ? 'readonly' : 'mutable', isRequired: hasModifier(syntax, 'required') } as const;
    const attributes = checkAttributes(context, syntax.attributes, 'member');
    const data = { isField: true, isHidden: !hasModifier(syntax, 'public'), isSetterHidden: isReadOnly, attributes };
    for (const declarator of syntax.declarators) {
      const symbol = this.#storage(declarator, type, facts);
      addMember(context, symbol, declarator.name);
      if (isEvent) model.container.events.add(symbol);
      else model.data.push({ symbol, ...data });
    }
  }

  #isVirtual(syntax: Syntax.Declared & Pick<Overridable, 'explicitInterface'>): boolean {
    if (isStatic(syntax) || syntax.explicitInterface) return false;
    if (this.#isInterface) return !hasModifier(syntax, 'private') && !hasModifier(syntax, 'sealed');
    return !this.model.isSealed && VIRTUAL_WORDS.some((word) => hasModifier(syntax, word));
  }

  /** `IShape.Area` gets a name that no script can write, so that only a call through the interface finds it. */
  #declare<Declaration extends Overridable>(
    syntax: Declaration,
    declare: (named: Declaration) => MemberSymbol,
  ): MemberSymbol {
    const { context, model } = this;
    const { explicitInterface, name } = syntax;
    if (!explicitInterface) {
      const member = declare(syntax);
      linkOverride(context, model, member, syntax);
      return member;
    }
    const contract = resolveType(context, explicitInterface);
    const member = declare({ ...syntax, name: { text: `${contract}.${name.text}`, span: name.span } });
    model.explicitMembers.push({ contract, name, member });
    return member;
  }

  /** An override that leaves an accessor out keeps that of its base class. */
  #withInheritedAccessors(syntax: Syntax.PropertyDeclaration): Syntax.PropertyDeclaration {
    const [inherited] = hasModifier(syntax, 'override')
      ? inheritedMembers(this.context, this.model, syntax.name.text)
      : [];
    if (inherited?.member.kind !== 'property' || syntax.accessors.length > 1 || !inherited.member.setter) return syntax;
    const keyword = setterOf(syntax) ? 'get' : 'set';
    const body = accessorOver(inheritedPlace(syntax), keyword);
    return { ...syntax, accessors: [...syntax.accessors, { keyword, modifiers: [], body, span: syntax.name.span }] };
  }

  #propertySymbol(written: Syntax.PropertyDeclaration, isVirtual: boolean): FieldSymbol | ScriptProperty {
    const { context } = this;
    const hasNoBody = written.accessors.every(({ body }) => !body);
    const isAbstract = hasModifier(written, 'abstract') || (this.#isInterface && hasNoBody);
    const isRequired = hasModifier(written, 'required');
    const storage = (facts: Omit<FieldFacts, 'isRequired'>): FieldSymbol =>
      this.#storage(written, resolveType(context, written.type), { ...facts, isRequired });
    if (isAutomatic(written) && !isVirtual && !isAbstract && !hasModifier(written, 'override')) {
      const symbol = storage({ access: accessOf(written), isProperty: true });
      addMember(context, symbol, written.name);
      return symbol;
    }
    const backing =
      !isAbstract && !this.#isInterface && needsBacking(written) ? storage({ access: 'mutable' }) : undefined;
    const syntax = isAbstract ? written : this.#withInheritedAccessors(written);
    return declareAccessors(context, syntax, { isStatic: false, isVirtual, isAbstract, backing }, this.bodies);
  }

  #property(syntax: Syntax.PropertyDeclaration): void {
    const { context, model } = this;
    const symbol = this.#declare(syntax, (named) => this.#propertySymbol(named, this.#isVirtual(syntax)));
    const attributes = checkAttributes(context, syntax.attributes, 'member');
    if (syntax.parameters || hasModifier(syntax, 'event') || (symbol as ScriptProperty).isWriteOnly) return;
    model.data.push({
      symbol: symbol as DataMember['symbol'],
      isField: false,
      isHidden: !hasModifier(syntax, 'public') && !this.#isInterface,
      isSetterHidden: setterOf(syntax)?.modifiers.length !== 0,
      attributes,
    });
  }

  #method(syntax: Syntax.FunctionDeclaration): void {
    const { context } = this;
    const isAbstract = hasModifier(syntax, 'abstract');
    let { body } = syntax;
    if (!body && !isAbstract && !(this.#isInterface && this.#isVirtual(syntax))) {
      // `[DllImport]` has had its own message.
      const isImported =
        hasModifier(syntax, 'extern') && syntax.attributes.some(({ name }) => name.text === 'DllImport');
      if (!isImported) context.error('missing', syntax.name.span, NO_BODY.message, NO_BODY.hint);
      body = { kind: 'invalid', span: syntax.name.span };
    } else if (syntax.body && isAbstract) {
      context.error('misplaced-modifier', syntax.name.span, 'An `abstract` function has no body.', 'Write `virtual`.');
    }
    if (this.model.syntax.isRecord && syntax.name.text === 'PrintMembers') {
      const message = 'Printing a record does not call `PrintMembers` here.';
      context.warn('unsupported', syntax.name.span, message, 'Override `ToString` instead.');
    }
    this.#declare({ ...syntax, body }, (named) => declareMethod(context, named, this.bodies, this.#isVirtual(syntax)));
  }

  /** A record's parameters become its properties. A class's become hidden fields, so that its methods can use them. */
  #primaryConstructor(parameters: readonly Syntax.Parameter[]): void {
    const { context, model, bodies } = this;
    const { name, isRecord, members, baseArguments } = model.syntax;
    const declared = members.flatMap((member) =>
      member.kind === 'variables' ? member.declarators : member.kind === 'property' ? [member] : [],
    );
    const withoutAttributes = parameters.map((parameter) => ({ ...parameter, attributes: undefined }));
    const chained = baseArguments && ({ to: 'base', arguments: baseArguments } as const);
    const source = { name, parameters: isRecord ? withoutAttributes : parameters, chained };
    const symbol = declareConstructor(context, model, source, bodies);
    for (const [index, parameter] of parameters.entries()) {
      if (declared.some((member) => member.name.text === parameter.name.text)) continue;
      if (isRecord) this.#recordProperty(parameter);
      else this.#parameterField(parameter, symbol.parameters[index].type);
    }
    const methods = members.filter((member) => member.kind === 'function');
    const hasOwn = methods.some(
      (one) => one.name.text === 'Deconstruct' && one.parameters.length === parameters.length,
    );
    if (isRecord && !hasOwn) declareMethod(context, deconstructOf(name, parameters), bodies);
  }

  #recordProperty(parameter: Syntax.Parameter): void {
    const { syntax } = this.model;
    const [inherited] = inheritedMembers(this.context, this.model, parameter.name.text);
    if (inherited && !functionsOf(inherited.member).some(isAbstract)) return;
    const modifiers = wordsAt(parameter, 'public', ...(inherited ? ['override'] : []));
    const isMutable = syntax.keyword === 'struct' && !hasModifier(syntax, 'readonly');
    const property = automaticProperty(parameter, isMutable ? 'set' : 'init', modifiers);
    const accessors = property.accessors.slice(0, inherited ? functionsOf(inherited.member).length : undefined);
    this.#property({
      ...property,
      accessors,
      attributes: parameter.attributes ?? [],
      initializer: nameOf(parameter.name),
    });
  }

  #parameterField({ name }: Syntax.Parameter, type: Type): void {
    const { context, model } = this;
    // As in C#, what a base class has under that name comes first, unless it keeps that to itself.
    const [inherited] = inheritedMembers(context, model, name.text);
    if (inherited && modelOf(inherited.owner)?.shares(name.text)) return;
    const symbol = this.#storage({ name, initializer: nameOf(name) }, type, { access: 'mutable', isRequired: false });
    addMember(context, symbol, name);
    model.data.push({ symbol, isField: true, isHidden: true, isSetterHidden: false, attributes: [] });
  }
}

export function reportMissingReturnType(context: Context, { name }: Syntax.ConstructorDeclaration): void {
  const hint = 'Put the type that it gives back before its name, or `void` if there is none.';
  const fix = likelyFix('Add `void`', insert(name.span.start, 'void '));
  context.error('missing-return-type', name.span, `The function \`${name.text}\` needs a return type.`, { hint, fix });
}

export function declareClassMembers(context: Context, model: ClassModel, bodies: Bodies): void {
  new ClassMembers(context, model, bodies).declareAll();
}
