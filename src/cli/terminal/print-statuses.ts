import { printable } from '../../diagnostics/printable.js';
import type { Paint } from '../../diagnostics/render.js';
import { inSentences, type Status } from '../../host/base/status-board.js';

export function describeStatuses(statuses: readonly Status[], paint: Paint): string {
  const nameWidth = Math.max(...statuses.map(({ name }) => name.length));
  const stateWidth = Math.max(...statuses.map(({ state }) => state.length));
  const lines = statuses.map((status) => {
    const { name, state } = status;
    const style = state === 'down' ? 'error' : state === 'limited' ? 'warning' : 'faint';
    const columns = [paint('strong', name.padEnd(nameWidth)), paint(style, state.padEnd(stateWidth))];
    return [...columns, printable(inSentences(status))].join('  ');
  });
  return lines.join('\n');
}
