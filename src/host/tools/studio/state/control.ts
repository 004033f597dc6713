/** What the studio can do to the bot as a whole. A request that does so still gets its answer to the page. */
export interface Control {
  /** A sentence on how to start it again once it has stopped. */
  readonly howToStart: string;
  /** Closes the bot, and ends its process. */
  stop(): void;
  /**
   * Closes the bot, runs `meanwhile` with the store closed, and starts a new bot on the same port, with the settings read
   * anew. It starts even if `meanwhile` throws, and then throws that. The `Studio` of before is closed for good.
   */
  restart(meanwhile?: () => void | Promise<void>): Promise<void>;
}

/** The answer to a page that asks for a stop. */
export function stopThrough(control: Control): string {
  control.stop();
  return control.howToStart;
}
