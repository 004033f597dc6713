import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { logChanges, StatusBoard } from '../../../src/host/base/status-board.js';

const test = suite('status board');

test('keeps the newest status of each name, in the order of their first', () => {
  const board = new StatusBoard();
  board.set('Chat', 'starting', 'Joining.');
  board.set('OBS', 'down', 'OBS is closed.', 'Open it.');
  board.set('Chat', 'ok', 'Joined.');
  assert.equal(board.all, [
    { name: 'Chat', state: 'ok', detail: 'Joined.' },
    { name: 'OBS', state: 'down', detail: 'OBS is closed.', remedy: 'Open it.' },
  ]);
});

test('tells a listener of changes only, until it is removed', () => {
  const board = new StatusBoard();
  const heard = [];
  const remove = board.onChange((status, previous) => heard.push(`${previous?.state} ${status.state}`));
  for (const state of ['down', 'down', 'ok']) board.set('OBS', state, 'Same.');
  remove();
  board.set('OBS', 'off', 'Same.');
  assert.equal(heard, ['undefined down', 'down ok']);
});

test('an outage is one warning, however often a new attempt starts', () => {
  const board = new StatusBoard();
  const said = [];
  logChanges(board, (level, text) => said.push(`${level}: ${text}`));
  board.set('OBS', 'off', 'Not set up.');
  for (let attempt = 0; attempt < 3; attempt++) {
    board.set('OBS', 'starting', 'Connecting.');
    board.set('OBS', 'down', 'OBS is closed.', 'Open it.');
  }
  board.set('OBS', 'ok', 'Connected.');
  assert.equal(said, ['warning: OBS is closed. Open it.', 'info: Connected.']);
});

test.run();
