// All that the studio's page can ask for. The page takes its types from here.
import { DATA_REQUESTS } from './data/data-requests.js';
import { MANUAL_REQUESTS } from './manual/manual-requests.js';
import { MEDIA_REQUESTS } from './media/media-requests.js';
import { EDITOR_REQUESTS } from './scripts/editor-requests.js';
import { SCRIPT_REQUESTS } from './scripts/script-requests.js';
import { SETTINGS_REQUESTS } from './settings/settings-requests.js';
import { SETUP_REQUESTS } from './setup/setup-requests.js';
import { STOP_REQUESTS } from './stop-requests.js';
import { TEST_REQUESTS } from './tests/test-requests.js';
import { PORTAL_REQUESTS } from './touch-portal/portal-requests.js';
import { TRASH_REQUESTS } from './trash/trash-requests.js';
import { TRIAL_REQUESTS } from './trying/trial-requests.js';

export const REQUESTS = {
  ...DATA_REQUESTS,
  ...EDITOR_REQUESTS,
  ...MANUAL_REQUESTS,
  ...MEDIA_REQUESTS,
  ...PORTAL_REQUESTS,
  ...SCRIPT_REQUESTS,
  ...SETUP_REQUESTS,
  ...SETTINGS_REQUESTS,
  ...STOP_REQUESTS,
  ...TEST_REQUESTS,
  ...TRASH_REQUESTS,
  ...TRIAL_REQUESTS,
};

export type Requests = typeof REQUESTS;
