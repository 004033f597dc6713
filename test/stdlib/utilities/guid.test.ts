import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { GUID_JSON_FORM } from '../../../src/stdlib/utilities/guid.js';

test('JSON holds a Guid in its dashed form, and no other', () => {
  const text = '0f8fad5b-d9cb-469f-a165-70867728950e';
  assert.is(GUID_JSON_FORM.write(GUID_JSON_FORM.read(text.toUpperCase())), text);
  assert.is(GUID_JSON_FORM.read(text.replaceAll('-', '')), undefined);
  assert.is(GUID_JSON_FORM.read(`{${text}}`), undefined);
});

test.run();
