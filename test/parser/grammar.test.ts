import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Scanner } from '../../src/lexer/scanner.js';
import '../../src/parser/parse.js';
import { recordGrammar } from '../../src/parser/recorder.js';

// Start-up skips these checks.
test("the tokens pass Chevrotain's validation", () => assert.not.throws(() => new Scanner({ validate: true })));

test("the grammar passes Chevrotain's validation", () => assert.not.throws(() => recordGrammar({ validate: true })));

test.run();
