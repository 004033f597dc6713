import * as z from 'zod';
import { count, request, text } from '../state/request.js';

export const TEST_REQUESTS = {
  /** Without a file, all of them. It ends any run before it, and gives the new one's number. */
  runTests: request({ file: text.optional(), drafts: z.array(z.tuple([text, text])) }, ({ file, drafts }, studio) => {
    return studio.tests.start({ scriptsFolder: studio.files.folder, file, drafts });
  }),
  /** `known` is how many results the page has. */
  testProgress: request({ run: count, known: count }, ({ run, known }, { tests }) => tests.progressOf(run, known)),
  stopTests: request({}, (_input, { tests }) => tests.stop()),
};
