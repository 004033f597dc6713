// A canvas script's entry point, and what its parameters are given.
import { isBroken } from '../../../../checker/tree/placeholder-types.js';
import { error } from '../../../../diagnostics/diagnostic.js';
import type { Value } from '../../../../runtime/value.js';
import { StringType, VoidType } from '../../../../types/core-types.js';
import { construct, property } from '../../../../types/declare.js';
import { defineAttribute } from '../../../../types/define-attribute.js';
import { defineClass } from '../../../../types/define.js';
import { resultTypeOf } from '../../../../types/task-types.js';
import type { Type } from '../../../../types/type.js';
import type { ScriptKind } from '../../../core/folder/script-kind.js';
import type { Binder } from '../../../core/handlers/binder.js';
import { inRange } from '../../../core/members/arguments.js';
import type { Size } from '../drawing/lengths.js';
import { LARGEST_SIDE } from '../drawing/picture.js';
import type { Surface } from '../drawing/surface.js';
import { ContextType } from '../members/context-type.js';
import { RectangleType } from '../members/geometry-types.js';
import { sizeMembers } from '../members/image-types.js';

export const DEFAULT_SIZE: Size = { width: 256, height: 256 };

class StatedSize implements Size {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}
}

export const IconSizeType = defineAttribute('IconSize', {
  targets: ['function'],
  doc: 'On `Draw`, gives the size of its icon, which is otherwise 256 by 256. tas.toml can set another.',
  members: () => [
    construct('(int width, int height)', 'In pixels.', (width: number, height: number) => {
      return new StatedSize(inRange('width', width, 1, LARGEST_SIDE), inRange('height', height, 1, LARGEST_SIDE));
    }),
  ],
});

class IconFacts implements Size {
  constructor(
    readonly name: string,
    readonly width: number,
    readonly height: number,
  ) {}
}

export const IconType = defineClass('Icon', {
  doc: 'The icon that a `Draw` function is drawing.',
  instanceOf: IconFacts,
  members: () => [property('string Name', 'Its name.', ({ name }: IconFacts) => name), ...sizeMembers()],
});

export interface DrawRequest {
  readonly surface: Surface;
  readonly name: string;
  readonly args: string;
}

export interface DrawFunction {
  readonly size: Size | undefined;
  /** For use inside a run. It may wait. */
  start(request: DrawRequest): void;
}

function fillerFor(type: Type, { library }: Binder): ((request: DrawRequest) => Value) | undefined {
  if (type === ContextType) return ({ surface }) => surface;
  if (type === RectangleType) return ({ surface }) => surface.bounds;
  if (type === StringType) return ({ args }) => args;
  if (type === IconType) return ({ name, surface }) => new IconFacts(name, surface.width, surface.height);
  const service = [...library.globals.provided().values()].find((provided) => provided.type === type);
  return service && (() => service.cell.value);
}

/** Undefined if the script has no `Draw` that can be called; the binder then knows why. */
export function bindDraw(binder: Binder): DrawFunction | undefined {
  const { script, diagnostics } = binder;
  const [target, second] = script.functions.filter(({ name }) => name === 'Draw');
  if (
    !target ||
    (resultTypeOf(target.returnType) ?? target.returnType) !== VoidType ||
    target.typeParameters.length > 0
  ) {
    binder.entryPoint('void Draw(CanvasContext ctx, Rectangle rect)');
    return undefined;
  }
  if (second) diagnostics.push(error('entry-point', second.span, 'This script has a `Draw` already.', 'Rename one.'));
  const fillers = target.parameters.flatMap(({ type, name, modifier }) => {
    const filler = modifier ? undefined : fillerFor(type, binder);
    if (!filler && !isBroken(type)) {
      const hint = 'It can take a `CanvasContext`, a `Rectangle`, a `string` of arguments, an `Icon` and services.';
      diagnostics.push(error('entry-point', target.span, `\`Draw\` cannot be given \`${type} ${name}\`.`, hint));
    }
    return filler ?? [];
  });
  if (second || fillers.length < target.parameters.length) return undefined;
  return {
    size: target.attributes.map(({ value }) => value).find((value) => value instanceof StatedSize),
    start(request) {
      const args = fillers.map((fill) => fill(request));
      script.start(target, args);
    },
  };
}

export const canvasScripts: ScriptKind = { folder: 'canvas', rank: 4, bind: (binder) => void bindDraw(binder) };
