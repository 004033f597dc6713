// The syntax tree: plain data, a span on every node.
export type * from './syntax/declarations.js';
export type * from './syntax/expressions.js';
export type * from './syntax/patterns.js';
export type * from './syntax/statements.js';
export type * from './syntax/types.js';
