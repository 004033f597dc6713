import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { GRACE_MS } from '../../../../../src/host/features/alerts/overlay/stage.js';
import { alertOf, testQueue } from '../../../../support/test-queue.js';

const test = suite('stage');

test('alerts wait for a source that is off air, even with a preview open', () => {
  const { queue, connect } = testQueue(['a']);
  const [source, preview] = [connect('off-air'), connect()];
  assert.equal([source.seen, preview.seen, queue.state.waiting.length], [[], [], 1]);
  queue.stage.move(source, 'on-air');
  assert.equal([source.seen, preview.seen], [['a'], ['a']]);
});

test('an alert is held as often and as long as its source is off air', () => {
  const { queue, clock, logged, connect } = testQueue(['a', 'b']);
  const [source, preview] = [connect('on-air'), connect()];
  preview.finish();
  for (let hours = 1; hours <= 4; hours++) {
    queue.stage.move(source, 'off-air');
    clock.advanceTo(hours * 3_600_000);
    queue.stage.move(source, 'on-air');
  }
  source.finish();
  assert.equal([source.seen.join(), preview.seen.join(), logged], [`${'a,stop,'.repeat(4)}a,b`, 'a,b', []]);
});

test('a held alert can be skipped, and outlasts its source', () => {
  const { queue, connect } = testQueue(['a', 'b']);
  const source = connect('on-air');
  queue.stage.move(source, 'off-air');
  queue.skip();
  queue.stage.move(source, 'on-air');
  queue.stage.move(source, 'off-air');
  queue.stage.disconnect(source);
  assert.equal([source.seen, connect('on-air').seen], [['a', 'stop', 'b', 'stop'], ['b']]);
});

test("another scene's source takes an alert over, with the time to play it", () => {
  const { queue, clock, logged, connect } = testQueue(['a']);
  const [first, second] = [connect('on-air'), connect('off-air')];
  clock.advanceTo(4900);
  queue.stage.move(second, 'on-air');
  queue.stage.move(first, 'off-air');
  clock.advanceTo(11_000);
  assert.equal([first.seen, second.seen, second.isMuted, logged], [['a', 'stop'], ['a'], false, []]);
});

test('one overlay is heard: one on air before a preview, and the oldest among equals', () => {
  const { queue, connect } = testQueue();
  const overlays = { hidden: connect('off-air'), preview: connect(), old: connect('on-air'), new: connect('on-air') };
  for (const name of ['old', 'new', 'preview', 'hidden']) {
    const heard = Object.keys(overlays).filter((key) => !overlays[key].isMuted);
    assert.equal(heard, [name]);
    queue.stage.disconnect(overlays[name]);
    delete overlays[name];
  }
});

test('a preview that is done early does not cut the sound short', () => {
  const { queue, clock, connect } = testQueue();
  const [preview, source] = [connect(), connect('on-air')];
  queue.add(alertOf('a', [{ sound: 'horn' }]));
  preview.finish();
  clock.advanceTo(5000 + 2 * GRACE_MS);
  assert.equal(source.seen, ['a']);
});

test('a broken extra is named once, and only by the id of one that has a file', () => {
  const { queue, logged } = testQueue();
  const extras = [{ sound: { name: 'horn' } }, { image: { name: 'gem' } }, { text: { text: 'hi' } }];
  const ids = extras.map((extra) => queue.stage.playExtra(extra));
  for (const id of [...ids, ...ids, 99]) queue.stage.reportBrokenExtra(id);
  assert.equal(
    logged.map((text) => /could not play "(.*)"/.exec(text)[1]),
    ['horn', 'gem'],
  );
});

test.run();
