import { defineEvent, type EventDeclaration } from '../../core/events/define-event.js';
import { type DataOf, type Fields, TEXT, TRUTH } from '../../core/events/fields.js';

/** Tests and scripts give these whatever data they need. */
function obsEvent<All extends Fields>(
  type: string,
  doc: string,
  fields: All,
  sample: DataOf<All>,
): EventDeclaration<All> {
  const title = `OBS: ${type.slice('obs.'.length).replaceAll('_', ' ')}`;
  return defineEvent(type, { title, doc, fields, sample, isUnchecked: true });
}

const STREAM = { output_active: TRUTH, output_state: TEXT };
const RECORDING = { output_path: TEXT };

// `outputActive` is also false while a stream reconnects or a recording is paused, so only these states count.
export const STARTED = 'OBS_WEBSOCKET_OUTPUT_STARTED';
export const STOPPED = 'OBS_WEBSOCKET_OUTPUT_STOPPED';

export const OBS_EVENTS = {
  sceneChanged: obsEvent(
    'obs.scene_changed',
    'The transition to another scene has ended.',
    { scene_name: TEXT, previous_scene: TEXT },
    { scene_name: 'Game', previous_scene: 'Intro' },
  ),
  streamStarted: obsEvent('obs.stream_started', 'The stream starts.', STREAM, {
    output_active: true,
    output_state: STARTED,
  }),
  streamStopped: obsEvent('obs.stream_stopped', 'The stream ends.', STREAM, {
    output_active: false,
    output_state: STOPPED,
  }),
  recordingStarted: obsEvent('obs.recording_started', 'A recording starts.', RECORDING, { output_path: 'clip.mkv' }),
  recordingStopped: obsEvent('obs.recording_stopped', 'A recording ends.', RECORDING, { output_path: 'clip.mkv' }),
  sourceVisibility: obsEvent(
    'obs.source_visibility',
    'A source is shown or hidden.',
    { source_name: TEXT, visible: TRUTH },
    { source_name: 'Camera', visible: true },
  ),
  mediaEnded: obsEvent(
    'obs.media_ended',
    'A Media source has played to its end, or was stopped.',
    { source_name: TEXT },
    { source_name: 'Clip' },
  ),
  replaySaved: obsEvent('obs.replay_saved', 'A replay has been saved.', RECORDING, { output_path: 'Replay.mkv' }),
  connected: obsEvent('obs.connected', 'The bot has connected to OBS, at its start or after a gap.', {}, {}),
  disconnected: obsEvent('obs.disconnected', 'The connection to OBS is lost.', {}, {}),
};
