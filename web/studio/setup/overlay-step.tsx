import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { AddedSource } from '../../../src/host/features/obs/overlay-source.js';
import type { GuideView } from '../../../src/host/tools/studio/guide/guide.js';
import { onSubmit } from '../parts/controls.js';
import { useAnswer } from '../parts/use-answer.js';
import { ask } from '../state/api.js';
import { CopyButton, type Facts, Failure, useAction, Verdict } from './parts.js';
import { openStep, statusOf } from './progress.js';

const PATIENCE_MS = 15_000;

const SOUNDS = {
  'monitor only':
    'Its sound has a slider in the mixer. You hear it on your speakers, and viewers through Desktop Audio (Monitor Only).',
  'monitor and output':
    'Its sound has a slider in the mixer, and goes to both you and the stream (Monitor and Output).',
  direct:
    'This OBS cannot monitor sound, so alerts play on your speakers, and viewers hear them through Desktop Audio.',
};

function AddToScene({ onAdded }: { onAdded(added: AddedSource | undefined): void }): VNode {
  const { answer: scenes, failure: unlisted } = useAnswer('obsScenes', {});
  const [chosen, choose] = useState<string>();
  const { isBusy, failure, run } = useAction();
  const scene = scenes?.names.find((name) => name === chosen) ?? scenes?.current;
  const add = onSubmit((fields) =>
    run(async () => {
      onAdded(undefined);
      onAdded(await ask('addOverlay', { scene: fields.scene }));
    }),
  );
  return (
    <>
      <form class="row" onSubmit={add}>
        <label class="field">
          Scene
          <select name="scene" value={scene} onChange={(event) => choose(event.currentTarget.value)}>
            {scenes?.names.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <button class="primary" disabled={isBusy || !scenes}>
          Add the overlay to OBS
        </button>
      </form>
      <Failure text={failure ?? unlisted} />
    </>
  );
}

function Added({ name, scene, wasInScene, width, height, sound }: AddedSource): VNode {
  return (
    <Verdict tone="good">
      {wasInScene
        ? `"${name}" was in the scene "${scene}" already, and is in order`
        : `Added "${name}" to the scene "${scene}"`}
      , at {width} × {height}. {SOUNDS[sound]} Add it to each scene that should show alerts.
    </Verdict>
  );
}

function Awaited(): VNode {
  const [isLate, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isLate) return <Verdict tone="off">Waiting for the overlay to connect…</Verdict>;
  return (
    <Verdict tone="warning">
      The overlay has not connected. Switch OBS to that scene, and press the button again. If that does not help, start
      OBS anew.
    </Verdict>
  );
}

function Connected({ overlays, isExpected }: Pick<GuideView, 'overlays'> & { isExpected: boolean }): VNode {
  if (overlays.includes('on-air')) return <Verdict tone="good">The overlay in OBS is connected to the bot.</Verdict>;
  if (overlays.includes('off-air')) {
    return (
      <Verdict tone="warning">The overlay is connected, but not on air. Alerts wait for a scene that shows it.</Verdict>
    );
  }
  if (isExpected) return <Awaited />;
  return (
    <Verdict tone="off">
      {overlays.length > 0 ? 'The overlay is open in a browser, but not in OBS.' : 'No overlay is connected yet.'}
    </Verdict>
  );
}

export function OverlayStep({ guide, facts }: { guide: GuideView; facts: Facts }): VNode {
  const [added, setAdded] = useState<AddedSource>();
  return (
    <>
      <h2>Add the overlay</h2>
      <p class="faint">The overlay is a see-through Browser source that shows your alerts and plays their sounds.</p>
      {statusOf('OBS')?.state === 'ok' ? (
        <AddToScene onAdded={setAdded} />
      ) : (
        <p>
          <button class="link" onClick={() => openStep('OBS')}>
            Connect OBS
          </button>
          , and one button adds it. Or add it by hand, as below.
        </p>
      )}
      {added && <Added {...added} />}
      <Connected overlays={guide.overlays} isExpected={added !== undefined} />
      <details>
        <summary>Add it by hand</summary>
        <ol>
          <li>
            In OBS, add a <b>Browser</b> source, and tick <b>Local file</b>.
          </li>
          <li>
            Press <b>Browse</b>, and paste this path as the file's name:
            <div class="buttons">
              <code>{facts.overlayPath}</code>
              <CopyButton text={facts.overlayPath}>Copy the path</CopyButton>
            </div>
          </li>
          <li>Set its width and height to those of your canvas, such as 1920 × 1080.</li>
        </ol>
      </details>
    </>
  );
}
