import { DEFAULT_SETTINGS } from '../settings/settings.js';

/** The `tas.toml` that `tas init` writes. As it stands, it changes nothing. */
export const STARTER_SETTINGS = `# Settings for TAScript. None is required. Start the bot again after a change.
# A line that starts with # is a note, and has no effect.

[twitch]
# Your channel's name, between the quotes. While it is empty, the bot runs without Twitch.
channel = ""

[server]
# The number in the overlay's address. Change it if another program uses this port.
port = ${DEFAULT_SETTINGS.server.port}

[limits]
# How many seconds a script may take to handle one event. To change it, take the # off the next line.
# seconds = ${DEFAULT_SETTINGS.limits.seconds}
`;
