import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { closedFactories } from '../../tools/closed-factories.js';

function namesRefusedIn(factory) {
  const config = {
    languageOptions: { parser: typescript.parser },
    plugins: { own: { rules: { closedFactories } } },
    rules: { 'own/closedFactories': 'error' },
  };
  const code = `import { meter, type Frame } from 'x'; const STEP = 1; defineNode(${factory});`;
  return new Linter().verify(code, config).map(({ message }) => /`(.*)`/.exec(message)[1]);
}

test('a factory may name its arguments, types and globals', () => {
  assert.equal(namesRefusedIn('({ meter }, by: typeof STEP) => (frame: Frame) => Math.imul(meter.fuel, by)'), []);
});

test("it may not name the file's imports and constants", () => {
  assert.equal(namesRefusedIn('() => () => (meter.fuel -= STEP)'), ['meter', 'STEP']);
});

test.run();
