import type { VNode } from 'preact';
import type { GuideView } from '../../../src/host/tools/studio/guide/guide.js';
import { Page } from '../pages/page.js';
import { useAnswer } from '../parts/use-answer.js';
import { ask } from '../state/api.js';
import { overview } from '../state/connection.js';
import { attempt, page } from '../state/view.js';
import { AlertStep } from './alert-step.js';
import { ImportStep } from './import-step.js';
import { ObsStep } from './obs-step.js';
import { OverlayStep } from './overlay-step.js';
import { type Facts, Failure } from './parts.js';
import { progressOf, step, type Step, STEPS } from './progress.js';
import { TwitchStep } from './twitch-step.js';

const VIEWS: Readonly<Record<Step, (props: { guide: GuideView; facts: Facts }) => VNode>> = {
  Twitch: TwitchStep,
  OBS: ObsStep,
  Overlay: OverlayStep,
  'Test alert': AlertStep,
  Import: ImportStep,
};

function leave(): void {
  void attempt(ask('dismissGuide', {}));
  page.value = 'Scripts';
}

export function SetUpPage(): VNode | null {
  const { answer: facts, failure } = useAnswer('setUpFacts', {});
  const known = overview.value;
  if (!known) return null;
  const View = VIEWS[step.value];
  const next = STEPS.at(STEPS.indexOf(step.value) + 1);
  const isDone = progressOf(step.value, known).tone === 'good';
  const canSkip = known.guide.isDue && progressOf('Test alert', known).tone !== 'good';
  const skip = canSkip && <button onClick={leave}>Skip for now</button>;
  return (
    <Page
      title="Set up"
      summary="From here to your first alert. Take the steps in any order, and come back any time."
      tools={skip}
    >
      <div class="set-up">
        <nav aria-label="Steps">
          {STEPS.map((name, index) => {
            const { tone, words } = progressOf(name, known);
            return (
              <button
                key={name}
                class={tone}
                aria-current={name === step.value ? 'step' : undefined}
                onClick={() => (step.value = name)}
              >
                <span class="number" aria-hidden="true">
                  {tone === 'good' ? '✓' : index + 1}
                </span>
                {name} <small>{words}</small>
              </button>
            );
          })}
        </nav>
        <div class="card">
          <div class="step" key={step.value}>
            {facts ? <View guide={known.guide} facts={facts} /> : <Failure text={failure} />}
          </div>
          <footer>
            <button class={isDone || !next ? 'primary' : ''} onClick={next ? () => (step.value = next) : leave}>
              {next ? `Next: ${next}` : 'Finish'}
            </button>
          </footer>
        </div>
      </div>
    </Page>
  );
}
