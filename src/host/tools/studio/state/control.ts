/** What the studio can do to the bot as a whole. A request that does so still gets its answer to the page. */
export interface Control {
  /** Closes the bot, and ends its process. */
  stop(): void;
  /**
   * Closes the bot, runs `meanwhile` with the store closed, and starts a new bot on the same port, with the settings read
   * anew. It starts even if `meanwhile` throws, and then throws that. The `Studio` of before is closed for good.
   */
  restart(meanwhile?: () => void | Promise<void>): Promise<void>;
}
