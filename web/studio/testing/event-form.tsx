import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { drafts } from '../state/documents.js';
import { attempt, mode } from '../state/view.js';
import { NAME_PATTERN, sendTyped, viewer, ViewerFields } from './viewer.js';

type Fields = Record<string, string>;

interface EventKind {
  readonly fields: readonly VNode[];
  /** Its typed form, like `:raid ann 20`. */
  line(fields: Fields): string;
}

const count = (label: string, usual: number): VNode => (
  <label class="field">
    {label}
    <input name="count" type="number" min={1} required defaultValue={String(usual)} />
  </label>
);
const word = (label: string, usual: string, pattern: string): VNode => (
  <label class="field">
    {label}
    <input name="word" required pattern={pattern} defaultValue={usual} />
  </label>
);
const message = (
  <label class="field">
    Message
    <input name="message" autocomplete="off" />
  </label>
);
const anonymous = (
  <label class="check">
    <input name="isAnonymous" type="checkbox" /> Anonymous
  </label>
);

function tier(...tiers: string[]): VNode {
  const options = tiers.map((name) => <option value={name.replace(' ', '')}>{name}</option>);
  return (
    <label class="field">
      Tier<select name="tier">{options}</select>
    </label>
  );
}

const PAID = ['Tier 1', 'Tier 2', 'Tier 3'];
const giver = ({ isAnonymous }: Fields): string => (isAnonymous ? 'anon' : viewer());

const KINDS: Readonly<Record<string, EventKind>> = {
  Follow: { fields: [], line: () => `:follow ${viewer()}` },
  Raid: { fields: [count('Viewers', 25)], line: ({ count }) => `:raid ${viewer()} ${count}` },
  Cheer: {
    fields: [count('Bits', 100), message, anonymous],
    line: (fields) => `:cheer ${giver(fields)} ${fields.count} ${fields.message}`,
  },
  Subscription: {
    fields: [count('Months', 1), tier(...PAID, 'Prime'), message],
    line: ({ count, tier, message }) => `:sub ${viewer()} ${count} ${tier} ${message}`,
  },
  'Gift sub': {
    fields: [word('For', 'Robin', NAME_PATTERN), tier(...PAID), anonymous],
    line: (fields) => `:gift ${giver(fields)} ${fields.word} 1 ${fields.tier}`,
  },
  'Community gift': {
    fields: [count('Subs', 5), tier(...PAID), anonymous],
    line: (fields) => `:giftbomb ${giver(fields)} ${fields.count} ${fields.tier}`,
  },
  'Channel points': {
    fields: [word('Reward', 'Hydrate', '[^"]+'), message],
    line: ({ word, message }) => `:redeem ${viewer()} "${word}" ${message}`,
  },
};

const YOUR_OWN = 'Any other event';

/** Those that have no form: each type, and data to start from. */
const EXAMPLES: Readonly<Record<string, readonly [type: string, data: object]>> = {
  'OBS: scene changed': ['obs.scene_changed', { scene_name: 'Game' }],
  'OBS: stream started': ['obs.stream_started', { output_active: true }],
  'OBS: stream stopped': ['obs.stream_stopped', { output_active: false }],
  [YOUR_OWN]: ['game.won', { boss: 'Dragon' }],
};

function RawFields({ example: [type, data] }: { example: readonly [string, object] }): VNode {
  return (
    <div class="row">
      <label class="field">
        Type
        <input name="type" class="path" required defaultValue={type} />
      </label>
      <label class="field">
        Data, as JSON
        <input name="json" class="path" defaultValue={JSON.stringify(data)} />
      </label>
    </div>
  );
}

export function EventForm(): VNode {
  const [name, setName] = useState('Follow');
  const kind: EventKind | undefined = KINDS[name];
  const fire = onSubmit((fields) => {
    if (kind) return sendTyped(kind.line(fields));
    return attempt(ask('testEvent', { mode: mode.value, drafts: drafts(), type: fields.type, json: fields.json }));
  });
  return (
    <form class="test-form" onSubmit={fire}>
      {kind && (
        <div class="row">
          <ViewerFields />
        </div>
      )}
      {kind ? (
        kind.fields.length > 0 && (
          <div class="row" key={name}>
            {kind.fields}
          </div>
        )
      ) : (
        <RawFields key={name} example={EXAMPLES[name]} />
      )}
      <div class="row">
        <select aria-label="Which event" value={name} onChange={(event) => setName(event.currentTarget.value)}>
          {[...Object.keys(KINDS), ...Object.keys(EXAMPLES)].map((one) => (
            <option key={one}>{one}</option>
          ))}
        </select>
        <button class="primary">Fire</button>
      </div>
    </form>
  );
}
