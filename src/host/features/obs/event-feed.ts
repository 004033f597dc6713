import type { OBSEventTypes } from 'obs-websocket-js/json';
import type { EventDeclaration } from '../../core/events/define-event.js';
import type { EventInput } from '../../core/events/event.js';
import type { DataOf, Fields } from '../../core/events/fields.js';
import { OBS_EVENTS, STARTED, STOPPED } from './events.js';
import type { ObsMirror } from './mirror.js';
import { itemsIn } from './scene-items.js';
import type { ObsSession } from './session.js';

/** Keeps the mirror up to date through one session, and turns OBS's events into the bot's. */
export class ObsEventFeed {
  /** OBS may crash on a request while it loads another collection of scenes. */
  isLoadingScenes = false;
  /** OBS does not tell the previous scene, and the mirror may be ahead of a transition. */
  #lastScene = '';
  /** Some events need a question to OBS first. Those behind them wait, to keep their order. */
  #lastEvent: Promise<void> = Promise.resolve();

  constructor(
    private readonly session: ObsSession,
    private readonly mirror: ObsMirror,
    private readonly raise: (event: EventInput) => void,
  ) {}

  async start(): Promise<void> {
    const { session, mirror } = this;
    session.on('CurrentProgramSceneChanged', (raw) => this.#onScene(raw));
    session.on('SceneNameChanged', (raw) => this.#onRename(raw));
    session.on('StreamStateChanged', (raw) => this.#onStream(raw));
    session.on('RecordStateChanged', (raw) => this.#onRecord(raw));
    session.on('SceneItemEnableStateChanged', (raw) => this.#onVisibility(raw));
    session.on('MediaInputPlaybackEnded', (raw) =>
      this.#emit(OBS_EVENTS.mediaEnded, raw, { source_name: raw.inputName }),
    );
    session.on('ReplayBufferSaved', (raw) =>
      this.#emit(OBS_EVENTS.replaySaved, raw, { output_path: raw.savedReplayPath }),
    );
    session.on('CurrentSceneCollectionChanging', () => (this.isLoadingScenes = true));
    session.on('CurrentSceneCollectionChanged', () => this.#onCollection());
    session.on('ExitStarted', () => session.end());
    mirror.scene = this.#lastScene = (await session.ask('GetCurrentProgramScene')).currentProgramSceneName;
    mirror.isStreaming = (await session.ask('GetStreamStatus')).outputActive;
    const recording = await session.ask('GetRecordStatus');
    mirror.isRecording = recording.outputActive || recording.outputPaused;
  }

  #emit<All extends Fields>(
    event: EventDeclaration<All>,
    raw: unknown,
    data: DataOf<All> | Promise<DataOf<All> | undefined>,
  ): void {
    this.#lastEvent = Promise.all([data, this.#lastEvent]).then(([known]) => {
      if (known) this.raise(event.of(known as DataOf<All>, 'obs', raw));
    });
  }

  #onScene(raw: { readonly sceneName: string }): void {
    const previous = this.#lastScene;
    this.mirror.scene = this.#lastScene = raw.sceneName;
    if (raw.sceneName === previous) return;
    this.#emit(OBS_EVENTS.sceneChanged, raw, { scene_name: raw.sceneName, previous_scene: previous });
  }

  #onRename({ oldSceneName, sceneName }: OBSEventTypes['SceneNameChanged']): void {
    if (this.#lastScene === oldSceneName) this.#lastScene = sceneName;
    if (this.mirror.scene === oldSceneName) this.mirror.scene = sceneName;
  }

  #onCollection(): void {
    this.isLoadingScenes = false;
    this.session.ask('GetCurrentProgramScene').then(
      ({ currentProgramSceneName }) => this.#onScene({ sceneName: currentProgramSceneName }),
      () => this.session.end(),
    );
  }

  /** A start that fails ends in STOPPED too, which is no news. */
  #isNews(output: 'isStreaming' | 'isRecording', state: string): boolean {
    if (state !== STARTED && !(state === STOPPED && this.mirror[output])) return false;
    this.mirror[output] = state === STARTED;
    return true;
  }

  #onStream(raw: OBSEventTypes['StreamStateChanged']): void {
    if (!this.#isNews('isStreaming', raw.outputState)) return;
    const event = raw.outputState === STARTED ? OBS_EVENTS.streamStarted : OBS_EVENTS.streamStopped;
    this.#emit(event, raw, { output_active: raw.outputActive, output_state: raw.outputState });
  }

  #onRecord(raw: OBSEventTypes['RecordStateChanged']): void {
    if (!this.#isNews('isRecording', raw.outputState)) return;
    const event = raw.outputState === STARTED ? OBS_EVENTS.recordingStarted : OBS_EVENTS.recordingStopped;
    this.#emit(event, raw, { output_path: raw.outputPath ?? '' });
  }

  /** The event has only an id. An item that has gone since has no name, and raises nothing. */
  #onVisibility(raw: OBSEventTypes['SceneItemEnableStateChanged']): void {
    if (this.isLoadingScenes) return;
    const data = itemsIn(this.session, raw.sceneName)
      .catch(() => [])
      .then((items) => items.find(({ sceneItemId }) => sceneItemId === raw.sceneItemId))
      .then((item) => item && { source_name: item.sourceName, visible: raw.sceneItemEnabled });
    this.#emit(OBS_EVENTS.sourceVisibility, raw, data);
  }
}
