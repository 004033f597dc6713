// The members of `test` that give answers beforehand.
import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { validateAnswer } from '../../bot/bot.js';
import { wireJson } from '../../core/members/json-members.js';
import { parseJsonLine } from '../events/event-lines.js';
import { blamingTheTest } from './test-events.js';
import { currentTest } from './test-run.js';

function give(json: unknown): void {
  meter.refuel();
  currentTest().stage.bot.give(blamingTheTest(() => validateAnswer(json)));
}

export const answerMembers = (): MemberDeclaration[] => [
  method(
    'void Answer(string kind, object fields)',
    'Gives an answer of a kind like "http", with fields like `new { url = "…", body = "…" }`, until it is replaced.',
    perSite((site) => (_test: unknown, kind: string, fields: Value) => {
      const json = wireJson(fields, site);
      if (!json.startsWith('{')) {
        failArgument('ArgumentException', 'fields', 'They need names, as in `new { url = "https://example.com" }`.');
      }
      give({ ...(JSON.parse(json) as object), answer: kind });
    }),
  ),
  method(
    'void Answer(string line)',
    'Gives an answer as a line of JSON, as the log shows it.',
    (_test: unknown, line: string) => give(blamingTheTest(() => parseJsonLine(line))),
  ),
];
