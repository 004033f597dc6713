import { tasCommand } from '../../../base/installation.js';
import { inStudioOr } from '../../../base/status-board.js';
import type { Role } from './scopes.js';

export const loginCommandFor = (role: Role): string => `\`${tasCommand(role === 'bot' ? 'login --bot' : 'login')}\``;

/** `what` begins the sentence. */
export function howToLogIn(role: Role, what = role === 'bot' ? 'Log the bot in' : 'Log in'): string {
  return inStudioOr(`${what} under Set up`, `run ${loginCommandFor(role)} in another window`);
}
