import { meter } from '../../runtime/meter.js';
import { type MemberDeclaration, property } from '../../types/declare.js';
import { UNMARKED_UTF8 } from '../bytes/encoding.js';
import { print } from '../core/console.js';
import { TextWriter } from './writers.js';

class ConsoleWriter extends TextWriter {
  readonly encoding = UNMARKED_UTF8;

  constructor(protected readonly take: (text: string) => void) {
    super();
  }
}

function warn(text: string): void {
  meter.tick(text.length >> 4);
  if (text !== '' && text !== '\n') meter.environment.warn(text.replace(/\n$/, ''));
}

export const consoleWriterMembers = (): MemberDeclaration[] => [
  property('static TextWriter Out', 'Prints as `Console.Write` does.', () => new ConsoleWriter(print)),
  property('static TextWriter Error', 'Logs each write as a warning.', () => new ConsoleWriter(warn)),
  property(
    'static Encoding OutputEncoding',
    'Always UTF-8. Setting it makes no difference.',
    () => UNMARKED_UTF8,
    () => {},
  ),
];
