import * as z from 'zod';
import { stopThrough } from './state/control.js';
import { STOP_REQUEST } from './state/messages.js';
import { request } from './state/request.js';

export const STOP_REQUESTS = {
  [STOP_REQUEST]: request({ isSure: z.literal(true) }, (_input, { control }) => stopThrough(control)),
};
