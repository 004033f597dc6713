import { SERVER_SETTINGS } from '../core/server/settings.js';
import { DEFAULT_SETTINGS } from './features.js';

/** The `tas.toml` that `tas init` writes. As it stands, it changes nothing. */
export const STARTER_SETTINGS = `# Settings for TAScript. None is required. After a change, start the bot again,
# unless it is to a script's values at the end of this file.
# A line that starts with # is a note, and has no effect.

[twitch]
# Your channel's name, between the quotes. While it is empty, the bot joins the channel of whoever ran "tas login".
channel = ""
# The Client ID of your Twitch application. While it is empty, "tas login" asks for it and tells how to get one.
client_id = ""

[obs]
# For scripts that steer OBS: the password from Tools > WebSocket Server Settings in OBS, between the quotes.
password = ''

[server]
# The number in the overlay's address. Change it if another program uses this port.
port = ${SERVER_SETTINGS.of(DEFAULT_SETTINGS).port}

[limits]
# How many seconds a script may take to handle one event. To change it, take the # off the next line.
# seconds = ${DEFAULT_SETTINGS.limits.seconds}

# An icon can also be kept as a file, for an Image source in OBS. Take the # off both lines to try it.
# [icons.goal]
# file = 'goal.png'

# A script's variables that are marked [Parameter] are set like this. Take the # off both lines to try it.
# [scripts."events/reminder"]
# Message = "Enjoying the stream? Follow to hear when the next one starts."
`;
