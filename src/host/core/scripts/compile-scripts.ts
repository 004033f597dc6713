import { type Problem, problemsIn } from '../../../diagnostics/problem.js';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import type { GlobalSpace } from '../../../engine/global-space.js';
import { Script } from '../../../engine/script.js';
import type { Registry } from '../../../types/registry.js';
import { bindHandlers } from '../handlers/bind-handlers.js';
import type { Handler } from '../handlers/handler.js';
import type { ScriptCopy } from '../parameters/copies.js';
import { setUp } from '../parameters/set-up.js';
import { messageOf } from '../../base/user-error.js';
import { Binder } from '../handlers/binder.js';

export interface ScriptSource {
  readonly file: SourceFile;
  /** Absent for a script outside a scripts folder, which needs no entry point. */
  readonly role?: ScriptCopy;
}

export interface CompiledScript {
  readonly file: SourceFile;
  /** Absent if the compiler itself failed. */
  readonly script?: Script;
  readonly handlers: readonly Handler[];
  /** Errors and warnings, in the order of the text. */
  readonly problems: readonly Problem[];
  /** Whether a change to another script could mend it. */
  readonly dependsOnOthers: boolean;
}

/** An error that is about a file as a whole. */
export function fileProblem(file: SourceFile, code: string, message: string, hint?: string): Problem {
  return { severity: 'error', code, file, span: { start: 0, end: 0 }, message, hint };
}

export function compileOne({ file, role }: ScriptSource, registry: Registry, globals: GlobalSpace): CompiledScript {
  try {
    const script = new Script(file, registry);
    const binder = new Binder(script, globals);
    role?.kind.bind(binder, role.stem);
    const { handlers, problems: ofSetup } = setUp(script, bindHandlers(binder), role);
    const problems = [...problemsIn(file, [...script.diagnostics, ...binder.diagnostics]), ...ofSetup];
    return { file, script, handlers, problems, dependsOnOthers: false };
  } catch (thrown) {
    const message = `The bot failed while it read this script: ${messageOf(thrown)}`;
    const problems = [fileProblem(file, 'internal', message, 'The script is not at fault.')];
    return { file, handlers: [], problems, dependsOnOthers: false };
  }
}

/** Compiles scripts and links their globals, among themselves and with those `staying` in service. It runs nothing. */
export function compileScripts(
  sources: readonly ScriptSource[],
  { registry, globals }: { readonly registry: Registry; readonly globals: GlobalSpace },
  staying: readonly Script[] = [],
): CompiledScript[] {
  const compiled = sources.map((source) => compileOne(source, registry, globals));
  const incoming = compiled.flatMap(({ script }) => script ?? []);
  const linked = globals.link(incoming, staying);
  return compiled.map((one) => {
    const ofLinking = problemsIn(one.file, (one.script && linked.get(one.script)) ?? []);
    const problems = [...one.problems, ...ofLinking].sort((a, b) => a.span.start - b.span.start);
    return { ...one, problems, dependsOnOthers: ofLinking.some(({ severity }) => severity === 'error') };
  });
}
