import { printable } from '../../diagnostics/printable.js';

export const printLine = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
