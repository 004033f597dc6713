import { isBroken } from '../checker/tree/placeholder-types.js';
import type { FunctionSymbol } from '../checker/tree/symbols.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { closestName } from '../diagnostics/suggest.js';
import { describeMethod } from '../types/members.js';
import { isSubtype } from '../types/relations.js';
import { SignatureReader } from '../types/signature-reader.js';
import { resultTypeOf } from '../types/task-types.js';
import { renamingFix } from './renaming.js';
import type { Script } from './script.js';

export interface EntryPointSearch {
  readonly found?: FunctionSymbol;
  readonly diagnostics: readonly Diagnostic[];
}

function hasBrokenType({ returnType, parameters }: FunctionSymbol): boolean {
  const types = [returnType, ...parameters.map(({ type }) => type)];
  return types.some(isBroken);
}

/**
 * Looks for a function that the host will call, written like `IAlert GetAlertData(User user, int raiders)`.
 * Parameter names are free. An optional one may be absent, but not present in another shape. One that
 * `mayWait` can give a task of its result.
 */
export function findEntryPoint(
  script: Script,
  signature: string,
  { isOptional = false, mayWait = false } = {},
): EntryPointSearch {
  const reader = new SignatureReader(signature, script.registry.findType);
  const returnType = reader.type();
  const name = reader.next();
  const parameters = reader.parameters('(', ')');

  const namesakes = script.functions.filter((candidate) => candidate.name === name);
  const found = namesakes.find((candidate) => {
    const result = (mayWait && resultTypeOf(candidate.returnType)) || candidate.returnType;
    if (!isSubtype(result, returnType) || candidate.typeParameters.length > 0) return false;
    if (candidate.parameters.length !== parameters.length) return false;
    return candidate.parameters.every(({ type, modifier }, index) => {
      return type === parameters[index].type && modifier !== 'ref' && modifier !== 'out';
    });
  });
  if (found) return { found, diagnostics: [] };

  // A mistake that is reported already may be all that hides it.
  if (namesakes.some(hasBrokenType)) return { diagnostics: [] };
  const [namesake] = namesakes;
  if (namesake) {
    const message = `\`${describeMethod(namesake)}\` is not the shape that this script needs.`;
    return { diagnostics: [error('entry-point', namesake.span, message, `Write it as \`${signature}\`.`)] };
  }
  if (isOptional || (script.checked.hasSyntaxErrors && script.file.text.includes(name))) return { diagnostics: [] };

  const names = script.functions.map((candidate) => candidate.name);
  const misspelt = script.functions.find((candidate) => candidate.name === closestName(name, names));
  const hint = misspelt
    ? { hint: `Should \`${misspelt.name}\` be named \`${name}\`?`, fix: renamingFix(script.file, misspelt.name, name) }
    : 'Add it: that is where the script starts.';
  const span = misspelt?.span ?? { start: 0, end: 0 };
  return { diagnostics: [error('entry-point', span, `This script needs a function \`${signature}\`.`, hint)] };
}
