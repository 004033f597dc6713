import type { BusEvent } from '../../core/events/event.js';
import type { ObsEffect } from './effects.js';
import { OBS_EVENTS } from './events.js';

/** What is known of OBS, so that a script can read it without waiting. */
export class ObsMirror {
  scene = '';
  isStreaming = false;
  isRecording = false;
  /** Set by a connection to OBS. It then answers requests, and it alone changes the mirror. */
  isFedByObs = false;

  hear({ type, data }: BusEvent): void {
    if (this.isFedByObs) return;
    if (type === OBS_EVENTS.sceneChanged.type && typeof data.scene_name === 'string') this.scene = data.scene_name;
    else if (type === OBS_EVENTS.streamStarted.type) this.isStreaming = true;
    else if (type === OBS_EVENTS.streamStopped.type) this.isStreaming = false;
    else if (type === OBS_EVENTS.recordingStarted.type) this.isRecording = true;
    else if (type === OBS_EVENTS.recordingStopped.type) this.isRecording = false;
    else if (type === OBS_EVENTS.disconnected.type) this.forget();
  }

  forget(): void {
    this.scene = '';
    this.isStreaming = false;
    this.isRecording = false;
  }

  /** Without OBS, a request is taken to have worked. */
  assume({ request, data }: ObsEffect): void {
    if (request === 'SetCurrentProgramScene' && typeof data.sceneName === 'string') this.scene = data.sceneName;
    else if (request === 'StartStream' || request === 'StopStream') this.isStreaming = request === 'StartStream';
    else if (request === 'StartRecord' || request === 'StopRecord') this.isRecording = request === 'StartRecord';
    else if (request === 'ToggleStream') this.isStreaming = !this.isStreaming;
    else if (request === 'ToggleRecord') this.isRecording = !this.isRecording;
  }
}
