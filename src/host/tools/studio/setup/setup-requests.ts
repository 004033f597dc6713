import * as z from 'zod';
import { overlayFileIn } from '../../../features/alerts/overlay/overlay-file.js';
import { OBS_SETTINGS } from '../../../features/obs/settings.js';
import { ROLES } from '../../../features/twitch/login/scopes.js';
import { TWITCH_SETTINGS } from '../../../features/twitch/settings.js';
import { request, text, upload } from '../state/request.js';

/** The importer's own limit. */
const LARGEST_EXPORT_MB = 140;

const role = z.enum(ROLES);

const obsSteps = (): Promise<typeof import('./obs-steps.js')> => import('./obs-steps.js');
const importSteps = (): Promise<typeof import('./import-steps.js')> => import('./import-steps.js');

export const SETUP_REQUESTS = {
  dismissGuide: request({}, (_input, { guide }) => guide.dismiss()),
  /** What the page's forms start from. */
  setUpFacts: request({}, async (_input, { live }) => {
    const { knownClientId } = await import('../../../features/twitch/login/log-in.js');
    const { settings } = live.bot.surroundings;
    return {
      hasClientId: knownClientId(live.dataFolder, TWITCH_SETTINGS.of(settings).clientId) !== undefined,
      hasObsPassword: OBS_SETTINGS.of(settings).password !== undefined,
      obsAddress: live.obs.address.replace('ws://', ''),
      overlayPath: overlayFileIn(live.dataFolder),
    };
  }),

  startLogin: request({ role, clientId: text.optional() }, ({ role, clientId }, { guide }) =>
    guide.logins[role].start(clientId),
  ),
  cancelLogin: request({ role }, ({ role }, { guide }) => guide.logins[role].cancel()),
  logOut: request({ role }, ({ role }, { guide }) => guide.logins[role].logOut()),

  connectObs: request({ address: text, password: text }, async ({ address, password }, { live }) => {
    return (await obsSteps()).connectObs(live, address, password);
  }),
  explainObsSilence: request({}, async (_input, { live }) => (await obsSteps()).explainSilence(live)),
  obsScenes: request({}, async (_input, { live }) => (await obsSteps()).listScenes(live)),
  addOverlay: request({ scene: text }, ({ scene }, { live, guide }) => {
    return guide.alone('Adding the overlay', async () => (await obsSteps()).addOverlay(live, scene));
  }),
  playTestAlert: request({}, (_input, { guide }) => guide.testAlert.play()),

  findTasagentbot: request({}, async () => (await importSteps()).findTasagentbot()),
  importTasagentbot: request({ folder: text }, async ({ folder }, studio) => {
    return (await importSteps()).importTasagentbot(studio, folder);
  }),
  importStreamerbot: upload({ name: text }, LARGEST_EXPORT_MB, async ({ name }, studio, content) => {
    return (await importSteps()).importStreamerbot(studio, name, content);
  }),
};
