import { construct } from '../../types/declare.js';
import { defineAttribute } from '../../types/define-attribute.js';
import type { Type } from '../../types/type.js';

export class JsonPropertyName {
  constructor(readonly name: string) {}
}

export const JSON_IGNORE = Symbol('JsonIgnore');
export const JSON_INCLUDE = Symbol('JsonInclude');

function memberAttribute(name: string, parameters: string, doc: string, make: (text: string) => unknown): Type {
  return defineAttribute(name, {
    doc,
    namespace: 'System.Text.Json.Serialization',
    targets: ['member'],
    members: () => [construct(parameters, doc, make)],
  });
}

export const JSON_ATTRIBUTES: readonly Type[] = [
  memberAttribute(
    'JsonPropertyName',
    '(string name)',
    'Gives a member another name in JSON.',
    (name) => new JsonPropertyName(name),
  ),
  memberAttribute('JsonIgnore', '()', 'Leaves a member out of JSON and of stored data.', () => JSON_IGNORE),
  memberAttribute(
    'JsonInclude',
    '()',
    'Lets `JsonSerializer` use a field, or a property that is not public.',
    () => JSON_INCLUDE,
  ),
];
