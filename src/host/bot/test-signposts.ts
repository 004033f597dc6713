import type { Registry } from '../../types/registry.js';

const WRITTEN_AS = { TestAttribute: '[Test]', ITest: 'ITest', Assert: 'Assert' };

/** Tells a script that the bot runs why it cannot use what is for tests. */
export function addTestSignposts(registry: Registry): Registry {
  const hint = 'Move this to a file in the tests folder, such as tests/mine.tas, and run `tas test`.';
  for (const [name, written] of Object.entries(WRITTEN_AS)) {
    registry.addSignpost(name, { message: `\`${written}\` works only in the tests folder.`, hint });
  }
  return registry;
}
