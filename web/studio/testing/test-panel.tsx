import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Choice, Dialog, Empty, Switch } from '../parts/controls.js';
import { Line, Scroller } from '../parts/lines.js';
import { ask } from '../state/api.js';
import { feeds } from '../state/connection.js';
import { attempt, mode } from '../state/view.js';
import { AnswerForm } from './answer-form.js';
import { ButtonsForm, ChatForm } from './chat-form.js';
import { EventForm } from './event-form.js';
import { Preview } from './preview.js';

const MOST_LINES = 100;
const FORMS = { Chat: ChatForm, Event: EventForm, Buttons: ButtonsForm, Answers: AnswerForm };
type FormName = keyof typeof FORMS;

function GoLive({ onClose }: { onClose(): void }): VNode {
  const goLive = (): void => {
    mode.value = 'live';
    onClose();
  };
  return (
    <Dialog title="Test on your real stream?" onClose={onClose}>
      <p>Tests and the console will then be real, until you switch back or reload this page:</p>
      <ul>
        <li>The bot answers in your Twitch chat, and alerts play on your overlay.</li>
        <li>Scripts change your stored data, and steer OBS.</li>
        <li>A script that times out or bans does so to the Twitch account of the name that you test with.</li>
      </ul>
      <footer>
        <button onClick={onClose}>Stay in practice</button>
        <button class="danger" onClick={goLive}>
          Test live
        </button>
      </footer>
    </Dialog>
  );
}

function ModeBar(): VNode {
  const [isAsking, setAsking] = useState(false);
  const isLive = mode.value === 'live';
  return (
    <header class="mode-bar">
      <div role="status">
        <h2>{isLive ? 'Live' : 'Practice'}</h2>
        <p>{isLive ? 'Your viewers see these tests' : 'Only you see tests'}</p>
      </div>
      {!isLive && (
        <button
          class="quiet"
          title="Forget cooldowns and variables, and copy the stored data anew"
          onClick={() => attempt(ask('restartPractice', {}))}
        >
          Start over
        </button>
      )}
      <Switch isOn={isLive} onToggle={(isOn) => (isOn ? setAsking(true) : (mode.value = 'practice'))}>
        Live
      </Switch>
      {isAsking && <GoLive onClose={() => setAsking(false)} />}
    </header>
  );
}

function Results(): VNode {
  const entries = feeds[mode.value].value.slice(-MOST_LINES);
  return (
    <Scroller
      key={mode.value}
      label="Test results"
      class="results"
      turn={entries.findLast(({ kind }) => kind === 'test')?.id}
    >
      {entries.length === 0 && (
        <Empty>Say something in chat, or fire an event. Practice runs your unsaved code too.</Empty>
      )}
      {entries.map((entry) => (
        <Line key={entry.id} line={entry} />
      ))}
    </Scroller>
  );
}

export function TestPanel(): VNode {
  const [chosen, setFormName] = useState<FormName>('Chat');
  // The live bot asks for real.
  const offered = (Object.keys(FORMS) as FormName[]).filter((name) => name !== 'Answers' || mode.value === 'practice');
  const formName = offered.includes(chosen) ? chosen : 'Chat';
  const Form = FORMS[formName];
  return (
    <aside class="test-panel" aria-label="Test panel" data-repeatable>
      <ModeBar />
      <Preview />
      <Results />
      <div class="tab-row">
        <Choice label="What to test" look="tabs" options={offered} value={formName} onChoose={setFormName} />
      </div>
      <Form />
    </aside>
  );
}
