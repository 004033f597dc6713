import { construct } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';

export const AttributeType = defineClass('Attribute', {
  doc: "The base class of a script's own attributes. They can be written anywhere, and nothing reads them.",
  namespace: 'System',
  isBase: true,
  isExtensible: true,
  members: () => [construct('()', 'For the constructor of a derived class.', () => ({}))],
});
