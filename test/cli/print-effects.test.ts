import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { paintFor } from '../../src/cli/terminal/paint.js';
import { describeEffect } from '../../src/cli/terminal/print-effects.js';

const describe = (effect) => describeEffect(effect, paintFor({ isTTY: false }));

test('an alert is told in words', () => {
  const text = [{ text: 'Hi ' }, { text: 'Ann' }];
  const audio = [{ sound: 'bell' }, { pause: 300 }, { tts: 'hello', voice: 'Amy' }];
  assert.equal(describe({ effect: 'alert', duration: 4, image: 'star', text, marquee: text, audio }).split('\n'), [
    'alert   Hi Ann (4 s, image "star")',
    '        marquee: Hi Ann',
    '        sound "bell", pause 300 ms, say "hello" as Amy',
  ]);
});

test("a viewer's text cannot steer the terminal or forge a line", () => {
  assert.is(describe({ effect: 'whisper', to: '\x1B[2J', text: 'a\rb' }), 'whisper to \uFFFD[2J: a b');
  assert.is(describe({ effect: 'log', level: 'info', text: 'a\nchat    b' }), 'log     a\n        chat    b');
});

test('colour is for terminals, unless NO_COLOR is set', () => {
  assert.is(paintFor({ isTTY: true }, {})('strong', 'a'), '\x1B[1ma\x1B[0m');
  assert.is(paintFor({ isTTY: true }, { NO_COLOR: '1' })('strong', 'a'), 'a');
});

test.run();
