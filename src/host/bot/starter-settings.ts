import { SERVER_SETTINGS } from '../core/server/settings.js';
import { DEFAULT_SETTINGS } from './features.js';

/** The `tas.toml` that `tas init` writes. As it stands, it changes nothing. */
export const STARTER_SETTINGS = `# Settings for TAScript. None is required. The studio's Settings page has them all, and keeps your notes.
# What you save here takes effect at once. A line that starts with # is a note, and has no effect.

[twitch]
# channel is your channel's name. Without it, the bot joins the channel of whoever is logged in.
# client_id is that of your Twitch application. Without it, logging in asks for one if it needs one.
channel = ""
client_id = ""

[obs]
# password is for scripts that steer OBS. You find it under Tools > WebSocket Server Settings in OBS.
password = ''

[server]
# port is the number in the addresses of the overlay and the studio. Change it if another program needs this one.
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
