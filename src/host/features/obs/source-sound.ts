// Gives a Browser source a slider in OBS, such that the streamer and the viewers each hear it once.
import { codeOf, type ObsAsker } from './session.js';

/** `direct` goes past OBS's mixer, to the speakers. */
export type SoundRoute = 'monitor and output' | 'monitor only' | 'direct';

const MONITOR_TYPES = {
  'monitor and output': 'OBS_MONITORING_TYPE_MONITOR_AND_OUTPUT',
  'monitor only': 'OBS_MONITORING_TYPE_MONITOR_ONLY',
} as const;
type MonitoredRoute = keyof typeof MONITOR_TYPES;

const DEFAULT_DEVICE = 'default';

/** As in a new OBS, where both are the system's default device. */
async function capturesMonitoring(obs: ObsAsker): Promise<boolean> {
  const parameter = { parameterCategory: 'Audio', parameterName: 'MonitoringDeviceId' };
  const monitored = (await obs.ask('GetProfileParameter', parameter)).parameterValue || DEFAULT_DEVICE;
  const { desktop1, desktop2 } = await obs.ask('GetSpecialInputs');
  for (const inputName of [desktop1, desktop2].filter(Boolean)) {
    const { inputSettings } = await obs.ask('GetInputSettings', { inputName });
    const { inputMuted } = await obs.ask('GetInputMute', { inputName });
    if (!inputMuted && (inputSettings.device_id ?? DEFAULT_DEVICE) === monitored) return true;
  }
  return false;
}

async function chosenRoute(obs: ObsAsker, inputName: string): Promise<MonitoredRoute | undefined> {
  const { monitorType } = await obs.ask('GetInputAudioMonitorType', { inputName });
  return (Object.keys(MONITOR_TYPES) as MonitoredRoute[]).find((route) => MONITOR_TYPES[route] === monitorType);
}

/** A source that `isRouted` already keeps the kind of monitoring that it has. */
export async function routeSound(obs: ObsAsker, inputName: string, isRouted: boolean): Promise<SoundRoute> {
  const reroute = (isOn: boolean): Promise<unknown> =>
    obs.ask('SetInputSettings', { inputName, inputSettings: { reroute_audio: isOn } });
  const chosen = isRouted ? await chosenRoute(obs, inputName) : undefined;
  const route = chosen ?? ((await capturesMonitoring(obs)) ? 'monitor only' : 'monitor and output');
  await reroute(true);
  await obs.ask('SetInputMute', { inputName, inputMuted: false });
  try {
    await obs.ask('SetInputAudioMonitorType', { inputName, monitorType: MONITOR_TYPES[route] });
    return route;
  } catch (thrown) {
    if (codeOf(thrown) === undefined) throw thrown;
    // This OBS cannot monitor, so the streamer would hear nothing.
    await reroute(false);
    return 'direct';
  }
}
