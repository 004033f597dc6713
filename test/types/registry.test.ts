import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createHostRegistry } from '../../src/host/bot/host-library.js';
import { defineClass } from '../../src/types/define.js';
import { describeMethod } from '../../src/types/members.js';

const registry = createHostRegistry();

/** Signatures are parsed on first use, so without this a bad one could lie hidden. */
const declared = registry.definitions().flatMap((definition) => {
  const table = registry.membersOf(definition);
  return table.names().flatMap((name) => table.named(name).map((member) => ({ definition, member })));
});

test('every type and member has a doc', () => {
  const types = registry.definitions().filter(({ options }) => !options.doc);
  const members = declared.filter(({ definition, member }) => !member.doc && definition.kind !== 'enum');
  assert.equal([...types.map(({ name }) => name), ...members.map(({ member }) => member.name)], []);
});

test('every extension method is in a class where it is looked for', () => {
  const extensions = declared.filter(
    ({ member }) => member.kind === 'method' && member.parameters[0]?.modifier === 'this',
  );
  const lost = extensions.filter(({ member }) => !registry.extensionMethods(member.name).includes(member));
  assert.ok(extensions.length > 0);
  assert.equal(
    lost.map(({ definition, member }) => `${definition.name}.${member.name}`),
    [],
  );
});

test('no overload is declared twice', () => {
  const methods = declared.filter(({ member }) => member.kind === 'method');
  const described = methods.map(
    ({ definition, member }) => `${definition.of(...definition.typeParameters)} ${describeMethod(member)}`,
  );
  assert.equal(
    described.filter((one, index) => described.indexOf(one) < index),
    [],
  );
});

test('types are read as scripts write them', () => {
  for (const written of ['Dictionary<string, List<int?>>', '(int count, string[])', 'double[,]']) {
    assert.is(String(registry.type(written)), written);
  }
  assert.is(registry.type('Int32'), registry.type('int'));
});

test('a name cannot be taken twice', () => {
  assert.throws(() => createHostRegistry().add(defineClass('User', {})), /User is registered already/);
});

test.run();
