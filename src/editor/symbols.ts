import type { Span } from '../diagnostics/source-file.js';
import { parseScript } from '../parser/parse.js';
import type * as Syntax from '../parser/syntax.js';

export interface ScriptSymbol {
  readonly name: string;
  readonly kind: 'function' | 'constructor' | 'variable' | 'constant' | 'property' | 'class' | 'enum' | 'enumValue';
  /** Its type, as it is written. */
  readonly detail: string;
  /** Of the whole declaration. */
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly ScriptSymbol[];
}

function symbolsIn(text: string, members: Syntax.Script['members'], isInClass: boolean): ScriptSymbol[] {
  const symbol = (
    kind: ScriptSymbol['kind'],
    { name, span }: Syntax.Node & { readonly name: Syntax.Name },
    type?: Syntax.Node,
    children: readonly ScriptSymbol[] = [],
  ): ScriptSymbol[] => {
    if (name.text === '') return [];
    const detail = type ? text.slice(type.span.start, type.span.end) : '';
    return [{ name: name.text, kind, detail, span, nameSpan: name.span, children }];
  };
  return members.flatMap((member) => {
    switch (member.kind) {
      case 'function':
        return symbol('function', member, member.returnType);
      case 'constructor':
        return symbol('constructor', member);
      case 'property':
        return symbol('property', member, member.type);
      case 'variables': {
        const isConstant = member.modifiers.some((modifier) => modifier.text === 'const');
        const kind = isConstant ? 'constant' : isInClass ? 'property' : 'variable';
        return member.declarators.flatMap((declarator) => symbol(kind, declarator, member.type));
      }
      case 'enum': {
        const values = member.members.flatMap((value) => symbol('enumValue', value));
        return symbol('enum', member, undefined, values);
      }
      case 'class': {
        const parameters = member.isRecord ? (member.parameters ?? []) : [];
        const properties = parameters.flatMap((parameter) => symbol('property', parameter, parameter.type));
        return symbol('class', member, undefined, [...properties, ...symbolsIn(text, member.members, true)]);
      }
      case 'delegate':
        return symbol('class', member, member.returnType);
      case 'extension':
        return symbolsIn(text, member.members, true);
      default:
        return [];
    }
  });
}

/** A script's outline: what it declares outside functions, in the order of the text. */
export function symbolsOf(text: string): ScriptSymbol[] {
  return symbolsIn(text, parseScript(text).script.members, false);
}
