import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { EventDeclaration } from '../../../src/host/core/events/define-event.js';
import type { EventUser } from '../../../src/host/core/events/event-user.js';
import { BUTTON_PRESS, CHAT_MESSAGE } from '../../../src/host/core/events/event.js';
import { type TypedField, typedFieldsOf } from '../../../src/host/tools/events/typed-fields.js';
import { onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { drafts } from '../state/documents.js';
import { attempt, mode } from '../state/view.js';
import { NAME_PATTERN, sendTyped, viewer, ViewerFields } from './viewer.js';

type Values = Record<string, string>;
type Kind = Pick<EventDeclaration, 'type' | 'title' | 'fields' | 'sample' | 'typed'>;

const YOUR_OWN: Kind = { type: 'game.won', title: 'Any other event', fields: {}, sample: { boss: 'Dragon' } };
/** These have a tab of their own. */
const ELSEWHERE = [CHAT_MESSAGE, BUTTON_PRESS];

function inputFor({ name, field, sample, isLast, largestCount }: TypedField): VNode {
  const { kind, choices = [], labels = [] } = field;
  if (kind === 'count')
    return <input name={name} type="number" min={1} max={largestCount} required defaultValue={String(sample)} />;
  if (kind === 'user')
    return <input name={name} required pattern={NAME_PATTERN} defaultValue={(sample as EventUser).display_name} />;
  if (kind === 'choice') {
    const options = labels.map((label, index) => (
      <option value={label.replaceAll(' ', '')} selected={choices[index] === sample}>
        {label}
      </option>
    ));
    return <select name={name}>{options}</select>;
  }
  return isLast ? (
    <input name={name} autocomplete="off" defaultValue={field.isOptional ? '' : String(sample)} />
  ) : (
    <input name={name} required pattern={'[^"]+'} defaultValue={String(sample)} />
  );
}

/** A first field that is a user is the viewer, who is the same in every form. */
function partsOf(kind: Kind): { who?: TypedField; others: TypedField[] } {
  const fields = typedFieldsOf(kind);
  const [who, ...others] = fields;
  return ['user', 'giver'].includes(fields.at(0)?.field.kind ?? '') ? { who, others } : { others: fields };
}

function TypedFields({ kind }: { kind: Kind }): VNode {
  const { who, others } = partsOf(kind);
  return (
    <>
      {who && (
        <div class="row">
          <ViewerFields />
        </div>
      )}
      {others.length > 0 && (
        <div class="row">
          {others.map((one) => (
            <label class="field">
              {one.placeholder[0] + one.placeholder.slice(1).toLowerCase()}
              {inputFor(one)}
            </label>
          ))}
          {who?.field.kind === 'giver' && (
            <label class="check">
              <input name="isAnonymous" type="checkbox" /> Anonymous
            </label>
          )}
        </div>
      )}
    </>
  );
}

/** Like `:raid ann 20`. */
function typedLine(kind: Kind, values: Values): string {
  const { who, others } = partsOf(kind);
  const words = others.map(({ name, field, isLast }) =>
    field.kind === 'text' && !isLast ? `"${values[name]}"` : values[name],
  );
  if (who) words.unshift(values.isAnonymous ? 'anon' : viewer());
  return [kind.typed?.command, ...words].join(' ');
}

function RawFields({ kind: { type, sample } }: { kind: Kind }): VNode {
  return (
    <>
      <label class="field">
        Type
        <input name="type" class="path" required defaultValue={type} />
      </label>
      <label class="field">
        Data, as JSON
        <textarea name="json" rows={3} spellcheck={false} defaultValue={JSON.stringify(sample)} />
      </label>
    </>
  );
}

export function EventForm(): VNode {
  const [declared, setDeclared] = useState<readonly Kind[]>([]);
  const [title, setTitle] = useState('');
  useEffect(() => void attempt(ask('events', {}).then(setDeclared)), []);
  const offered = declared.filter(({ type }) => !ELSEWHERE.includes(type));
  const kinds = [...offered.filter(({ typed }) => typed), ...offered.filter(({ typed }) => !typed), YOUR_OWN];
  const kind = kinds.find((one) => one.title === title) ?? kinds[0];
  const fire = onSubmit((values) => {
    if (kind.typed) return sendTyped(typedLine(kind, values));
    return attempt(ask('testEvent', { mode: mode.value, drafts: drafts(), type: values.type, json: values.json }));
  });
  return (
    <form class="test-form" onSubmit={fire}>
      {kind.typed ? <TypedFields key={kind.type} kind={kind} /> : <RawFields key={kind.type} kind={kind} />}
      <div class="row">
        <select aria-label="Which event" value={kind.title} onChange={(event) => setTitle(event.currentTarget.value)}>
          {kinds.map((one) => (
            <option key={one.title}>{one.title}</option>
          ))}
        </select>
        <button class="primary">Fire</button>
      </div>
    </form>
  );
}
