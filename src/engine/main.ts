import type { FunctionSymbol } from '../checker/tree/symbols.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ArrayOf, IntType, StringType, VoidType } from '../types/core-types.js';
import { resultTypeOf } from '../types/task-types.js';
import { type EntryPointSearch, findEntryPoint } from './entry-points.js';
import type { Script } from './script.js';

function isMain({ name, isStatic, returnType, parameters, typeParameters }: FunctionSymbol): boolean {
  if (name !== 'Main' || !isStatic || typeParameters.length > 0) return false;
  if (![VoidType, IntType].includes(resultTypeOf(returnType) ?? returnType)) return false;
  return parameters.length === 0 || (parameters.length === 1 && parameters[0].type === ArrayOf.of(StringType));
}

/** `Main()` or `Main(string[])`, at the top level or, as in a pasted C# program, static in a class. */
export function findMain(script: Script): EntryPointSearch {
  const found = [...script.functions, ...script.checked.methods].find(isMain);
  const diagnostics: Diagnostic[] = [];
  return found ? { found, diagnostics } : findEntryPoint(script, 'void Main()');
}

/** Initialises the script and calls its `Main`, inside a run. */
export function callMain(script: Script, main: FunctionSymbol, args: readonly string[]): void {
  script.initialize();
  script.start(main, main.parameters.length > 0 ? [[...args]] : []);
}
