// The public API. It can never shrink, so add to it with care.
export type { EngineOptions, LoadedScript } from './engine/engine.js';
export { Engine } from './host/bot/embedded-engine.js';
export { ScriptError, type ScriptProblem } from './engine/script-error.js';
export { fail } from './runtime/failures.js';
export type { Ref } from './runtime/value.js';
export { constant, construct, indexer, method, property } from './types/declare.js';
export { defineClass, defineEnum, defineGeneric, defineInterface, defineStruct } from './types/define.js';
// Any static class of an embedder's may hold extension methods.
export { defineExtensions as defineStatic } from './types/define.js';
export { type RunningScripts, runScripts, type ScriptsOptions } from './host/bot/embedded-scripts.js';
export type { KnownEffect as Effect } from './host/bot/known-effect.js';
export { EventBus } from './host/bot/event-bus.js';
export type { BusOptions, BusStats } from './host/core/events/bus.js';
export type { BusEvent } from './host/core/events/event.js';
export type { HandlerOptions } from './host/core/events/routes.js';
