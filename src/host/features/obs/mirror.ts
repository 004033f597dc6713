import type { ObsEffect } from '../alerts/effects/alert-effects.js';
import type { BusEvent } from '../../core/events/event.js';
import { oneEach } from '../../core/runs/pending.js';
import type { Surroundings } from '../../core/runs/run.js';

/** What is known of OBS, so that a script can read it without waiting. */
export class ObsMirror {
  scene = '';
  isStreaming = false;
  isRecording = false;
  /** Set by a connection to OBS. It then answers requests, and it alone changes the mirror. */
  isFedByObs = false;

  hear({ type, data }: BusEvent): void {
    if (this.isFedByObs) return;
    if (type === 'obs.scene_changed' && typeof data.scene_name === 'string') this.scene = data.scene_name;
    else if (type === 'obs.stream_started') this.isStreaming = true;
    else if (type === 'obs.stream_stopped') this.isStreaming = false;
    else if (type === 'obs.recording_started') this.isRecording = true;
    else if (type === 'obs.recording_stopped') this.isRecording = false;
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

export const obsMirrorOf = oneEach<Surroundings, ObsMirror>(() => new ObsMirror());

/** Middleware, so that the handlers of an event read the state that it tells of. */
export function mirrorObs(surroundings: Surroundings): (event: BusEvent) => BusEvent {
  const mirror = obsMirrorOf(surroundings);
  return (event) => {
    mirror.hear(event);
    return event;
  };
}
