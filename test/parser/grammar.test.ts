import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Scanner } from '../../src/lexer/scanner.js';
import { Grammar } from '../../src/parser/grammar.js';
import '../../src/parser/parse.js';

// Start-up skips these checks.
test("the tokens pass Chevrotain's validation", () => assert.not.throws(() => new Scanner({ validate: true })));

test("the grammar passes Chevrotain's validation", () => assert.not.throws(() => new Grammar({ validate: true })));

test.run();
