import { type Problem, problemsIn } from '../../../diagnostics/problem.js';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import { Script } from '../../../engine/script.js';
import { messageOf } from '../../base/user-error.js';
import { fileProblem } from '../folder/script-kind.js';
import { bindHandlers } from '../handlers/bind-handlers.js';
import { Binder, type Library } from '../handlers/binder.js';
import type { Handler } from '../handlers/handler.js';
import type { ScriptCopy } from '../parameters/copies.js';
import { setUp } from '../parameters/set-up.js';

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
  readonly onLoad?: Binder['onLoad'];
  /** Errors and warnings, in the order of the text. */
  readonly problems: readonly Problem[];
  /** Whether a change to another script could mend it. */
  readonly dependsOnOthers: boolean;
}

export function compileOne({ file, role }: ScriptSource, library: Library): CompiledScript {
  try {
    const script = new Script(file, library.registry, { isProgram: !role });
    const binder = new Binder(script, library);
    binder.diagnostics.push(...library.reviews.flatMap((review) => review(script)));
    role?.kind.bind(binder, role.stem, role.own);
    const { handlers, problems: ofSetup } = setUp(binder, bindHandlers(binder), role);
    const problems = [
      ...problemsIn(file, [...script.diagnostics, ...binder.diagnostics]),
      ...binder.problems,
      ...ofSetup,
    ];
    const onLoad = role?.binding ? undefined : binder.onLoad;
    return { file, script, handlers, onLoad, problems, dependsOnOthers: false };
  } catch (thrown) {
    const message = `The bot failed while it read this script: ${messageOf(thrown)}`;
    const problems = [fileProblem(file, 'internal', message, 'The script is not at fault.')];
    return { file, handlers: [], problems, dependsOnOthers: false };
  }
}

/** Compiles scripts and links their globals, among themselves and with those `staying` in service. It runs nothing. */
export function compileScripts(
  sources: readonly ScriptSource[],
  library: Library,
  staying: readonly Script[] = [],
): CompiledScript[] {
  const compiled = sources.map((source) => compileOne(source, library));
  const incoming = compiled.flatMap(({ script }) => script ?? []);
  const linked = library.globals.link(incoming, staying);
  return compiled.map((one) => {
    const ofLinking = problemsIn(one.file, (one.script && linked.get(one.script)) ?? []);
    const problems = [...one.problems, ...ofLinking].sort((a, b) => a.span.start - b.span.start);
    return { ...one, problems, dependsOnOthers: ofLinking.some(({ severity }) => severity === 'error') };
  });
}
