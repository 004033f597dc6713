import * as assert from 'uvu/assert';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { parseScript } from '../../src/parser/parse.js';

function isEmpty(value) {
  return value === undefined || value === false || value === '' || (Array.isArray(value) && value.length === 0);
}

function typeOutline({ qualifier = [], name, typeArguments }) {
  const dotted = [...qualifier, name].map(outline).join('.');
  return typeArguments.length > 0 ? `${dotted}<${typeArguments.map(outline).join(', ')}>` : dotted;
}

function fieldsOutline({ kind, ...fields }) {
  const parts = Object.keys(fields)
    .sort()
    .filter((key) => key !== 'span' && !isEmpty(fields[key]))
    .map((key) => (fields[key] === true ? key : `${key}=${outline(fields[key])}`));
  if (!kind) return parts.length === 1 && 'value' in fields ? outline(fields.value) : `{${parts.join(' ')}}`;
  return parts.length > 0 ? `${kind}(${parts.join(' ')})` : kind;
}

/** A tree on one line: the commonest nodes as they are written, and the rest as `kind(field=…)`. */
export function outline(node) {
  if (Array.isArray(node)) return `[${node.map(outline).join(', ')}]`;
  if (typeof node !== 'object') return String(node);
  if ('text' in node) return node.text;
  switch (node.kind) {
    case 'name':
    case 'named':
      return typeOutline(node);
    case 'integer':
      return `${node.value}${node.suffix}`;
    case 'bool':
      return String(node.value);
    case 'string':
      return JSON.stringify(node.value);
    case 'binary':
      return `(${outline(node.left)} ${node.operator} ${outline(node.right)})`;
    case 'assignment':
      return `(${outline(node.target)} ${node.operator ?? ''}= ${outline(node.value)})`;
    case 'conditional':
      return `(${outline(node.condition)} ? ${outline(node.whenTrue)} : ${outline(node.whenFalse)})`;
    case 'member':
      return `${outline(node.target)}.${typeOutline(node)}`;
    case 'call':
      return `${outline(node.callee)}(${node.arguments.map(outline).join(', ')})`;
    case 'expression':
      return `${outline(node.expression)};`;
    case 'block':
      return `{${node.statements.map(outline).join(' ')}}`;
    default:
      return fieldsOutline(node);
  }
}

/** Each diagnostic as `line:column message`. */
export function messagesOf(text, options?) {
  const file = new SourceFile('test.tas', text);
  return parseScript(text, options).diagnostics.map(({ span, message }) => {
    const { line, column } = file.positionAt(span.start);
    return `${line}:${column} ${message}`;
  });
}

export function membersOf(text) {
  assert.equal(messagesOf(text), []);
  return parseScript(text).script.members;
}

export function expressionOf(text) {
  const [statement] = membersOf(`_ = ${text};`);
  return statement.expression.value;
}

/** A function with these lines as its body, the first of them on line 3 at column 3. */
export function inMain(lines) {
  return `void Main()\n{\n  ${lines.replaceAll('\n', '\n  ')}\n  Done();\n}\n`;
}
