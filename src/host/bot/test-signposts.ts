import type { Registry } from '../../types/registry.js';
import { tasCommand } from '../base/installation.js';

const WRITTEN_AS = { TestAttribute: '[Test]', ITest: 'ITest', Assert: 'Assert' };

/** Tells a script that the bot runs why it cannot use what is for tests. */
export function addTestSignposts(registry: Registry): Registry {
  const hint = `Move this to a file in the tests folder, such as tests/mine.tas, and run it in the studio or with \`${tasCommand('test')}\`.`;
  for (const [name, written] of Object.entries(WRITTEN_AS)) {
    registry.addSignpost(name, { message: `\`${written}\` works only in the tests folder.`, hint });
  }
  return registry;
}
