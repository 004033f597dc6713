// The build replaces this file with one that loads the functions at the first call: see tools/build/bundle.js.
import * as functions from './hash-functions.js';

export const hashLibrary = (): typeof functions => functions;
