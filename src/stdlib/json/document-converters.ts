// The types that hold JSON of any shape.
import { isInstance } from '../../types/boxing.js';
import { isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Converter } from './conversion.js';
import { type Editable, fromEditable, JsonNodeType, toEditable } from './editable.js';
import { Document, Element, JsonDocumentType, JsonElementType } from './element.js';

const ELEMENT_CONVERTER: Converter = {
  write: (element: Element) => element.node,
  read: (node, { rawTexts }) => new Element(node, rawTexts),
  nullValue: new Element(null, new Map()),
};

const DOCUMENT_CONVERTER: Converter = {
  write: ({ root }: Document) => root.node,
  read: (node, { rawTexts }) => new Document(new Element(node, rawTexts)),
};

export function documentConverter(type: Type): Converter | undefined {
  if (type === JsonElementType) return ELEMENT_CONVERTER;
  if (type === JsonDocumentType) return DOCUMENT_CONVERTER;
  if (!isSubtype(type, JsonNodeType)) return undefined;
  return {
    write: (editable: Editable, { unescaped, options }) => fromEditable(editable, unescaped, options),
    read(node) {
      const editable = toEditable(node);
      return isInstance(editable, type) ? editable : undefined;
    },
  };
}
