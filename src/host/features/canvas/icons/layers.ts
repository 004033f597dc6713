import { didYouMean } from '../../../../diagnostics/suggest.js';
import type { GlobalSpace } from '../../../../engine/global-space.js';
import type { Script } from '../../../../engine/script.js';
import type { Registry } from '../../../../types/registry.js';
import { errorEffect } from '../../../core/effects/error-effect.js';
import type { Switchboard } from '../../../core/handlers/switchboard.js';
import type { Owner } from '../../../core/runs/owner.js';
import { compileScripts } from '../../../core/scripts/compile-scripts.js';
import { Binder } from '../../../core/handlers/binder.js';
import type { LoadedScript, ScriptLoader } from '../../../core/scripts/script-loader.js';
import { ScriptOwner } from '../../../core/scripts/script-owner.js';
import { UserError } from '../../../base/user-error.js';
import { bindDraw, canvasScripts, type DrawFunction } from './draw-function.js';

export interface Layer {
  readonly owner: Owner;
  readonly draw: DrawFunction;
}

/** Makes layers of the canvas scripts that the loader has in service. */
export class LayerSource {
  constructor(
    readonly loader: ScriptLoader,
    readonly language: { readonly registry: Registry; readonly globals: GlobalSpace },
    readonly switchboard: Switchboard,
  ) {}

  get scripts(): LoadedScript[] {
    return this.loader.scriptsOfKind(canvasScripts);
  }

  /**
   * An icon's own script is the one that was loaded, so that its handlers and its `Draw` share their variables.
   * Any other layer is compiled again. Undefined if that has failed, with an error effect.
   */
  create(stem: string, isOwn: boolean): Layer | undefined {
    const { scripts } = this;
    const loaded = scripts.find(({ copy }) => copy.stem === stem);
    if (!loaded) {
      const hint =
        didYouMean(
          stem,
          scripts.map(({ copy }) => copy.stem),
        ) ?? '';
      throw new UserError(`there is no script canvas/${stem}.tas. ${hint}`.trim());
    }
    const { copy, script, owner } = loaded;
    if (!script || !owner?.isLoaded) throw new UserError(`${copy.name} is not running.`);
    if (isOwn) return this.#layerOf(script, owner);

    const [compiled] = compileScripts([{ file: script.file, role: copy }], this.language, this.loader.running);
    const errors = compiled.problems.filter(({ severity }) => severity === 'error');
    if (!compiled.script || errors.length > 0) return void owner.surroundings.sink(errorEffect(errors));
    const layerOwner = new ScriptOwner(this.switchboard, script.file, owner.name, (result) => owner.onResult?.(result));
    layerOwner.onUnload(owner.onUnload(() => layerOwner.unload()));
    const started = layerOwner.call(() => compiled.script?.initialize(), { isCheck: true });
    return started?.ok ? this.#layerOf(compiled.script, layerOwner) : void layerOwner.unload();
  }

  #layerOf(script: Script, owner: Owner): Layer | undefined {
    const draw = bindDraw(new Binder(script, this.language.globals));
    return draw && { owner, draw };
  }
}
