// The public API. It can never shrink, so add to it with care.
export { Engine, type EngineOptions, type LoadedScript } from './engine/engine.js';
export { ScriptError, type ScriptProblem } from './engine/script-error.js';
export { fail } from './runtime/failures.js';
export type { Ref } from './runtime/value.js';
export { constant, construct, indexer, method, property } from './types/declare.js';
export { defineClass, defineEnum, defineGeneric, defineInterface, defineStatic, defineStruct } from './types/define.js';
export { type RunningScripts, runScripts, type ScriptsOptions } from './host/bot/embedded-scripts.js';
export type { Effect } from './host/core/effects/effect.js';
export { type BusOptions, type BusStats, EventBus } from './host/core/events/bus.js';
export type { BusEvent } from './host/core/events/event.js';
export type { HandlerOptions } from './host/core/events/routes.js';
