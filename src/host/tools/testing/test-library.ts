// What scripts in the tests folder have beyond any other.
import { construct } from '../../../types/declare.js';
import { defineAttribute } from '../../../types/define-attribute.js';
import type { Registry } from '../../../types/registry.js';
import { createHostRegistry } from '../../bot/host-library.js';
import { AssertType } from './assert.js';
import { RoleType } from './test-events.js';
import { ShownAlertType, TestServiceType } from './test-service.js';

class TestMark {}

export const TestAttribute = defineAttribute('Test', {
  doc: 'Makes a function in the tests folder a test, which `tas test` runs.',
  targets: ['function'],
  instanceOf: TestMark,
  members: () => [construct('()', 'Marks a test.', () => new TestMark())],
});

export const TEST_TYPES = [TestAttribute, TestServiceType, AssertType, RoleType, ShownAlertType];

export function createTestRegistry(): Registry {
  return createHostRegistry().add(...TEST_TYPES);
}
