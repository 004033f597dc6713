import { meter } from '../../../runtime/meter.js';
import { type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import type { LogLevel } from '../../base/log.js';
import type { Feature } from '../../core/feature.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';

class Logger extends BotState {}

function logMethod(name: string, level: LogLevel, doc: string): MemberDeclaration {
  const body = perSite(({ location }) => {
    const place = location ? `${location.file.name}:${location.file.positionAt(location.span.start).line}: ` : '';
    return (_service: Logger, message: string | null) => {
      meter.allocateString(message?.length ?? 0);
      currentRun().log(level, place + (message ?? ''));
    };
  });
  return method(`void ${name}(string? message)`, doc, body);
}

const LoggerType = defineInterface('ILogger', {
  doc: "Writes to the bot's log, with the script's name and line. Get it with `extern ILogger logger;`.",
  instanceOf: Logger,
  members: () => [
    logMethod('Debug', 'debug', 'Logs a detail that helps to find a mistake.'),
    logMethod('Info', 'info', 'Logs a note.'),
    logMethod('Warning', 'warning', 'Logs a warning.'),
    logMethod('Warn', 'warning', 'The same as `Warning`.'),
    logMethod('Error', 'error', 'Logs an error. The script goes on.'),
  ],
});

export const LOGGER: Feature = { services: { logger: LoggerType }, state: [Logger] };
