import { didYouMean } from '../../../../diagnostics/suggest.js';
import { UserError } from '../../../base/user-error.js';
import { Binder } from '../../../core/handlers/binder.js';
import type { Owner } from '../../../core/runs/owner.js';
import type { LoadedScript, ScriptLoader } from '../../../core/scripts/script-loader.js';
import { bindDraw, canvasScripts, type DrawFunction } from './draw-function.js';

export interface Layer {
  readonly owner: Owner;
  readonly draw: DrawFunction;
}

/** Makes layers of the canvas scripts that the loader has in service. */
export class LayerSource {
  constructor(readonly loader: ScriptLoader) {}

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
      const stems = scripts.map(({ copy }) => copy.stem);
      const hint = didYouMean(stem, stems) ?? '';
      throw new UserError(`there is no script canvas/${stem}.tas. ${hint}`.trim());
    }
    const { copy, script, owner } = loaded;
    if (!script || !owner?.isLoaded) throw new UserError(`${copy.name} is not running.`);
    const source = isOwn ? { script, owner } : this.loader.startTwin({ copy, script, owner });
    const draw = source && bindDraw(new Binder(source.script, this.loader.library));
    return draw && { owner: source.owner, draw };
  }
}
