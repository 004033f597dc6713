import type { FunctionSymbol, VariableSymbol } from '../../../checker/tree/symbols.js';
import { type Diagnostic, error, warning } from '../../../diagnostics/diagnostic.js';
import { type Problem, problemsIn } from '../../../diagnostics/problem.js';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import type { GlobalSpace } from '../../../engine/global-space.js';
import { Script } from '../../../engine/script.js';
import { Cell } from '../../../runtime/value.js';
import { VoidType } from '../../../types/core-types.js';
import type { Registry } from '../../../types/registry.js';
import { ScriptHelperType } from '../../features/users/script-helper.js';
import { TestAttribute } from './test-library.js';
import { TestService, TestServiceType } from './test-service.js';

export interface CompiledTests {
  readonly script: Script;
  /** In the order of the text. */
  readonly tests: readonly FunctionSymbol[];
  readonly problems: readonly Problem[];
}

/** The services that a test may import. The others would act as a script, behind the back of `test`. */
export const TEST_SERVICES = [
  { name: 'test', type: TestServiceType },
  { name: 'scriptHelper', type: ScriptHelperType },
];

const isTest = ({ attributes }: FunctionSymbol): boolean => attributes.some(({ type }) => type === TestAttribute);

function mistakesInFunction(target: FunctionSymbol): Diagnostic[] {
  const { name, span, attributes, parameters, typeParameters, returnType } = target;
  const mistakes = attributes
    .filter(({ type }) => type !== TestAttribute)
    .map((other) =>
      error('not-for-tests', other.span, 'This attribute does nothing in the tests folder.', 'Remove it.'),
    );
  if (isTest(target) && (parameters.length + typeParameters.length > 0 || returnType !== VoidType)) {
    const hint = `Write it as \`void ${name}()\`, with \`extern ITest test;\` at the top of the file.`;
    mistakes.push(error('bad-test', span, 'A test takes nothing and gives nothing back.', hint));
  }
  return mistakes;
}

function mistakesInVariable({ name, type, span, sharing }: VariableSymbol, globals: GlobalSpace): Diagnostic[] {
  if (sharing === 'global') {
    const hint = "Leave out `global`, or write `extern` to use a script's variable.";
    return [error('not-for-tests', span, 'A test cannot declare a `global`.', hint)];
  }
  const isAllowed = TEST_SERVICES.some((service) => service.type === type);
  if (sharing !== 'extern' || isAllowed || !globals.provided().has(name)) return [];
  const hint = 'A test sends events with `test`, and reads stored data with `scriptHelper`.';
  return [error('not-for-tests', span, `\`${name}\` is for the scripts, not for their tests.`, hint)];
}

/** `test` is in no global space, so that a script's own global of that name stays what it is. */
function link(script: Script, globals: GlobalSpace): Diagnostic[] {
  const diagnostics = globals.link([script]).get(script) ?? [];
  const services = script.checked.variables.filter(({ type, sharing }) => type === TestServiceType && sharing);
  for (const variable of services) {
    script.initialization.share(variable, { cell: new Cell(new TestService()), hasValue: true });
  }
  return diagnostics.filter(({ span }) => !services.some((variable) => variable.span === span));
}

/** Compiles a file of the tests folder, against the globals of scripts that are linked already. It runs nothing. */
export function compileTests(file: SourceFile, registry: Registry, globals: GlobalSpace): CompiledTests {
  const script = new Script(file, registry);
  const { variables } = script.checked;
  const tests = script.functions.filter(isTest).sort((a, b) => a.span.start - b.span.start);
  const diagnostics = [
    ...script.diagnostics,
    ...script.functions.flatMap(mistakesInFunction),
    ...variables.flatMap((variable) => mistakesInVariable(variable, globals)),
    ...(variables.some(({ sharing }) => sharing === 'global') ? [] : link(script, globals)),
  ];
  if (tests.length === 0 && !script.hasErrors) {
    const hint = 'Put `[Test]` on the line above each function that is one.';
    diagnostics.push(warning('no-tests', { start: 0, end: 0 }, 'This file has no test.', hint));
  }
  diagnostics.sort((a, b) => a.span.start - b.span.start);
  return { script, tests, problems: problemsIn(file, diagnostics) };
}
