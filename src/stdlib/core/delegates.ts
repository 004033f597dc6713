import { BoolType, IntType, VoidType } from '../../types/core-types.js';
import { defineDelegate } from '../../types/define.js';
import type { TypeDefinition } from '../../types/type.js';

const MOST_PARAMETERS = 8;
const namespace = 'System';

function funcAndAction(count: number): TypeDefinition[] {
  const inputs = Array.from({ length: count }, (_, index) => `in T${index + 1}`);
  return [
    defineDelegate('Action', inputs, (...parameters) => ({ parameters, returnType: VoidType }), {
      doc: 'A function, held as a value, that gives nothing back.',
      namespace,
    }),
    defineDelegate(
      'Func',
      [...inputs, 'out TResult'],
      (...types) => ({ parameters: types.slice(0, -1), returnType: types[count] }),
      { doc: 'A function, held as a value, whose result has the last of its types.', namespace },
    ),
  ];
}

export const DELEGATES: readonly TypeDefinition[] = [
  ...Array.from({ length: MOST_PARAMETERS + 1 }, (_, count) => funcAndAction(count)).flat(),
  defineDelegate('Predicate', ['in T'], (item) => ({ parameters: [item], returnType: BoolType }), {
    doc: 'A function that says yes or no to an item.',
    namespace,
  }),
  defineDelegate('Comparison', ['in T'], (item) => ({ parameters: [item, item], returnType: IntType }), {
    doc: 'A function that orders two items: below 0 puts the first one first.',
    namespace,
  }),
];
