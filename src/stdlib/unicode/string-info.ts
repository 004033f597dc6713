import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { requirePosition } from '../containers/bounds.js';
import { elementStarts, endOfElement } from './text-elements.js';

class StringInfo {
  #text = '';
  #starts: number[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  get text(): string {
    return this.#text;
  }

  set text(text: string | null) {
    this.#text = text ?? failArgument('ArgumentNullException', 'value', 'Value cannot be null.');
    this.#starts = undefined;
  }

  get starts(): readonly number[] {
    return (this.#starts ??= elementStarts(this.#text));
  }

  slice(first: number, count = this.starts.length - first): string {
    const { starts } = this;
    const hint = `The text has ${starts.length} elements. Check LengthInTextElements first.`;
    if (first < 0 || first >= starts.length) failOutOfRange('startingTextElement', undefined, hint);
    if (count < 0 || first + count > starts.length) failOutOfRange('lengthInTextElements', undefined, hint);
    return this.#text.slice(starts[first], starts[first + count]);
  }
}

class ElementWalk {
  /** Of the current element. Undefined before the first and after the last. */
  #start: number | undefined;
  #end: number;

  constructor(
    readonly text: string,
    readonly origin: number,
  ) {
    this.#end = origin;
  }

  moveNext(): boolean {
    this.#start = this.#end < this.text.length ? this.#end : undefined;
    this.#end = endOfElement(this.text, this.#end);
    return this.#start !== undefined;
  }

  reset(): void {
    this.#start = undefined;
    this.#end = this.origin;
  }

  get start(): number {
    return (
      this.#start ?? fail('InvalidOperationException', 'Enumeration has either not started or has already finished.')
    );
  }

  get element(): string {
    return this.text.slice(this.start, this.#end);
  }
}

export const TextElementEnumeratorType = defineClass('TextElementEnumerator', {
  doc: 'Walks through text by what a reader sees as one character: `while (walk.MoveNext())`.',
  namespace: 'System.Globalization',
  instanceOf: ElementWalk,
  members: () => [
    method('bool MoveNext()', 'Goes to the next element, and says whether there is one.', (walk: ElementWalk) =>
      walk.moveNext(),
    ),
    method('string GetTextElement()', 'The current element.', (walk: ElementWalk) => walk.element),
    property('object Current', 'The current element, as an `object`.', (walk: ElementWalk) => walk.element),
    property('int ElementIndex', 'Where the current element starts.', (walk: ElementWalk) => walk.start - walk.origin),
    method('void Reset()', 'Goes back to before the first element.', (walk: ElementWalk) => walk.reset()),
  ],
});

function fromPosition(signature: string, doc: string, run: (text: string, index: number) => Value): MemberDeclaration {
  return method(`static ${signature}(string str, int index = 0)`, doc, (text: string, index: number) => {
    requirePosition('index', index, text.length);
    return run(text, index);
  });
}

export const StringInfoType = defineClass('StringInfo', {
  doc: 'Text as a reader sees it, in which an emoji or a letter with its accents counts as one element.',
  namespace: 'System.Globalization',
  instanceOf: StringInfo,
  traits: () => ({ key: ({ text }: StringInfo) => text }),
  members: () => {
    const slice = (info: StringInfo, first: number, count?: number): string => info.slice(first, count);
    return [
      construct('(string value = "")', 'The elements of this text.', (text: string) => new StringInfo(text)),
      property(
        'string String',
        'The whole text.',
        (info: StringInfo) => info.text,
        (info: StringInfo, text: string) => {
          info.text = text;
        },
      ),
      property('int LengthInTextElements', 'The number of elements.', (info: StringInfo) => info.starts.length),
      method(
        'string SubstringByTextElements(int startingTextElement)',
        'The text from an element on, counted from 0.',
        slice,
      ),
      method(
        'string SubstringByTextElements(int startingTextElement, int lengthInTextElements)',
        'So many elements. It never cuts an emoji in two.',
        slice,
      ),
      method('static int[] ParseCombiningCharacters(string str)', 'Where each element starts.', elementStarts),
      fromPosition('string GetNextTextElement', 'The element at a position.', (text, index) =>
        text.slice(index, endOfElement(text, index)),
      ),
      fromPosition(
        'int GetNextTextElementLength',
        'The `Length` of the element at a position.',
        (text, index) => endOfElement(text, index) - index,
      ),
      fromPosition(
        'TextElementEnumerator GetTextElementEnumerator',
        'A walk through the elements.',
        (text, index) => new ElementWalk(text, index),
      ),
    ];
  },
});
