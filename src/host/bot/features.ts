import { Alerts, AlertsType } from '../features/alerts/alerts-service.js';
import { Effects, EffectsType } from '../features/alerts/effects-service.js';
import { Files, FilesType } from '../features/files/files.js';
import { Http, HttpType } from '../features/http/http.js';
import { HttpResponseType } from '../features/http/response.js';
import { Logger, LoggerType } from '../features/logger/logger.js';
import { Obs, ObsResponseType, ObsType } from '../features/obs/obs-service.js';
import { Programs, ProgramsType } from '../features/programs/programs.js';
import { ProgramResultType } from '../features/programs/result.js';
import { Timers, TimersType, TimerType } from '../features/timers/timers.js';
import { Twitch, TwitchType } from '../features/twitch/twitch-service.js';

/** Their values hold nothing, since each call goes to the run that makes it. */
export const EFFECT_SERVICES = [
  { name: 'effects', type: EffectsType, value: new Effects() },
  { name: 'alerts', type: AlertsType, value: new Alerts() },
  { name: 'timers', type: TimersType, value: new Timers() },
  { name: 'logger', type: LoggerType, value: new Logger() },
  { name: 'twitch', type: TwitchType, value: new Twitch() },
  { name: 'obs', type: ObsType, value: new Obs() },
  { name: 'http', type: HttpType, value: new Http() },
  { name: 'files', type: FilesType, value: new Files() },
  { name: 'programs', type: ProgramsType, value: new Programs() },
];

/** What the services hand back. */
export const SERVICE_RESULT_TYPES = [TimerType, ObsResponseType, HttpResponseType, ProgramResultType];

/** Those that [allow] in the settings governs. */
export const OUTSIDE_SERVICE_TYPES = [HttpType, FilesType, ProgramsType];
