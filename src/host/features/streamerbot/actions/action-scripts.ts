import { CHAT_MESSAGE } from '../../../core/events/event.js';
import type { ScriptKind } from '../../../core/folder/script-kind.js';
import { readBinding } from '../bindings/read-binding.js';
import { wireCommand } from './commands.js';
import { findProgram } from './program.js';
import { wireRequests, wireTimer, wireTriggers } from './triggers.js';
import { Wiring } from './wiring.js';

export const actionScripts: ScriptKind = {
  folder: 'actions',
  rank: 6,
  extension: '.cs',
  hasSections: true,
  triggerOf: (name) => ({ pattern: CHAT_MESSAGE, key: `!${name}` }),
  bind(binder, stem, section) {
    const binding = readBinding(stem, section, binder.problems);
    const program = findProgram(binder, binding.keepsFields);
    if (!program || binder.problems.length > 0) return;
    const wiring = new Wiring({ stem, binding, program }, binder.library);
    for (const command of binding.commands) wireCommand(wiring, command);
    for (const timer of binding.timers) wireTimer(wiring, timer);
    wireTriggers(wiring);
    wireRequests(wiring);
    binder.handlers.push(...wiring.handlers);
    binder.onLoad = (owner) => wiring.board.add(wiring.action, owner);
  },
};
