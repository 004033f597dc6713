// What the bot adds to the language: its types, and the services that scripts import with `extern`.
import { GlobalSpace } from '../../engine/global-space.js';
import { createStandardRegistry } from '../../stdlib/standard-library.js';
import type { Registry } from '../../types/registry.js';
import type { Library } from '../core/handlers/binder.js';
import { type Circumstances, type StateKind, type Surroundings, surroundingsWith } from '../core/runs/surroundings.js';
import { declared, KNOWN_EVENTS } from './features.js';
import { addTestSignposts } from './test-signposts.js';

const SERVICES = declared(({ services = {} }) => Object.entries(services));

/** A new registry that holds the standard library and the bot's types. */
export function createHostRegistry(): Registry {
  const registry = addTestSignposts(createStandardRegistry());
  for (const [type, members] of declared(({ addedMembers }) => addedMembers)) registry.extend(type, members);
  for (const [name, type] of SERVICES) registry.services.set(name, type);
  return registry.add(...declared(({ types }) => types), ...SERVICES.map(([, type]) => type));
}

/** A new global space that holds the bot's services. Without surroundings they have no values, which does for checking. */
export function createHostGlobals(surroundings?: Surroundings): GlobalSpace {
  const globals = new GlobalSpace();
  for (const [name, type] of SERVICES) {
    globals.provide(name, type, surroundings?.stateOf(type.definition.options.instanceOf as StateKind) ?? null);
  }
  return globals;
}

export function createLibrary(registry = createHostRegistry(), surroundings?: Surroundings): Library {
  const parameterTypes = declared((feature) => feature.parameterTypes);
  const reviews = declared((feature) => feature.reviews);
  return {
    registry,
    globals: createHostGlobals(surroundings),
    events: KNOWN_EVENTS,
    parameterTypes,
    reviews,
    surroundings,
  };
}

export function createSurroundings(circumstances: Circumstances): Surroundings {
  return surroundingsWith(
    circumstances,
    declared(({ state }) => state),
  );
}
