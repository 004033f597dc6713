export const TYPE_WORDS = [
  ...['bool', 'byte', 'char', 'decimal', 'double', 'float', 'int', 'long', 'object', 'sbyte', 'short', 'string'],
  ...['uint', 'ulong', 'ushort', 'void'],
];

export const MODIFIER_WORDS = [
  ...['abstract', 'const', 'extern', 'internal', 'override', 'private', 'protected', 'public', 'readonly', 'sealed'],
  ...['static', 'unsafe', 'virtual', 'volatile'],
];

// prettier-ignore
export const GRAMMAR_WORDS = [
  'as', 'base', 'break', 'case', 'catch', 'checked', 'class', 'continue', 'default', 'delegate', 'do', 'else', 'enum',
  'event', 'explicit', 'false', 'finally', 'fixed', 'for', 'foreach', 'goto', 'if', 'implicit', 'in', 'interface', 'is',
  'lock', 'namespace', 'new', 'null', 'operator', 'out', 'params', 'ref', 'return', 'sizeof', 'stackalloc', 'struct',
  'switch', 'this', 'throw', 'true', 'try', 'typeof', 'unchecked', 'using', 'while',
] as const;

/** Words that are a name only when written with `@`, as in C#. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([...TYPE_WORDS, ...MODIFIER_WORDS, ...GRAMMAR_WORDS].sort());

/** The words that start the clauses of a query, and all its words. */
export const CLAUSE_WORDS: readonly string[] = ['from', 'join', 'let', 'where', 'orderby', 'select', 'group'];
export const QUERY_WORDS = [...CLAUSE_WORDS, 'on', 'equals', 'into', 'ascending', 'descending', 'by'];

/** Words that mean something in one place and are ordinary names everywhere else. */
// prettier-ignore
export const CONTEXTUAL_WORDS: readonly string[] = [
  'and', 'async', 'await', 'get', 'global', 'init', 'nameof', 'not', 'or', 'record', 'required', 'set', 'var', 'when',
  'with', ...QUERY_WORDS,
];
