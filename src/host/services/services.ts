import { Alerts, AlertsType } from './alerts.js';
import { Effects, EffectsType } from './effects.js';
import { Files, FilesType } from './files/files.js';
import { Http, HttpType } from './http/http.js';
import { HttpResponseType } from './http/response.js';
import { Logger, LoggerType } from './logger.js';
import { Obs, ObsResponseType, ObsType } from './obs/obs.js';
import { Programs, ProgramsType } from './programs/programs.js';
import { ProgramResultType } from './programs/result.js';
import { Timers, TimersType, TimerType } from './timers.js';
import { Twitch, TwitchType } from './twitch.js';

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
