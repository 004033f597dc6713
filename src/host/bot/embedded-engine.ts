import { Engine as PlainEngine, type EngineOptions } from '../../engine/engine.js';
import { NODE_COPIER } from '../base/node-copier.js';

/** The language alone, with what Node adds to its speed. */
export class Engine extends PlainEngine {
  constructor(options: EngineOptions = {}) {
    super({ ...options, nodeCopier: NODE_COPIER } as EngineOptions);
  }
}
