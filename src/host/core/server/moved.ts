// Pages import this file too.

/** A socket that is closed with this code has the server's new port as its reason. */
export const MOVED = 4301;
