import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { AnswerDeclaration } from '../../../src/host/core/answers/define-answer.js';
import { type Field, NUMBER, optional, TEXT } from '../../../src/host/core/events/fields.js';
import { onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { attempt } from '../state/view.js';

type Kind = Pick<AnswerDeclaration, 'name' | 'title' | 'fields' | 'sample'>;

const PASTED: Kind = { name: '', title: 'A line from the results', fields: { line: TEXT }, sample: {} };

const isNumeric = ({ kind }: Field): boolean => kind === 'count' || kind === 'number';
const labelOf = (name: string): string => name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');
const fieldsOf = (kind: Kind): [string, Field][] =>
  Object.entries(kind === PASTED ? kind.fields : { ...kind.fields, seconds: optional(NUMBER) });

function valueOf(field: Field, typed: string): unknown {
  if (isNumeric(field)) return Number(typed);
  try {
    return field.kind === 'any' && /^\s*[[{]/.test(typed) ? JSON.parse(typed) : typed;
  } catch {
    // The bot says so if text will not do.
    return typed;
  }
}

function lineOf(kind: Kind, typed: Record<string, string>): string {
  if (kind === PASTED) return typed.line.slice(Math.max(typed.line.indexOf('{'), 0));
  const filled = fieldsOf(kind).filter(([name]) => typed[name] !== '');
  const values = filled.map(([name, field]) => [name, valueOf(field, typed[name])]);
  return JSON.stringify({ answer: kind.name, ...Object.fromEntries(values) });
}

function AnswerField({ name, field, sample = '' }: { name: string; field: Field; sample: unknown }): VNode {
  const usual = {
    name,
    required: !field.isOptional,
    defaultValue: typeof sample === 'string' ? sample : JSON.stringify(sample),
  };
  return (
    <label class={field.kind === 'any' ? 'field wide' : 'field'}>
      {labelOf(name)}
      {isNumeric(field) ? (
        <input {...usual} type="number" min={0} step="any" />
      ) : (
        <input {...usual} autocomplete="off" />
      )}
    </label>
  );
}

/** Says what practice answers when a script asks the web, a program, OBS or Twitch. */
export function AnswerForm(): VNode {
  const [declared, setDeclared] = useState<readonly Kind[]>([]);
  const [title, setTitle] = useState('');
  useEffect(() => void attempt(ask('answers', {}).then(setDeclared)), []);
  const kinds = [...declared, PASTED];
  const kind = kinds.find((one) => one.title === title) ?? kinds[0];
  return (
    <form class="test-form" onSubmit={onSubmit((typed) => attempt(ask('giveAnswer', { line: lineOf(kind, typed) })))}>
      <div class="answer-fields" key={kind.name}>
        {fieldsOf(kind).map(([name, field]) => (
          <AnswerField name={name} field={field} sample={kind.sample[name]} />
        ))}
      </div>
      <div class="row">
        <select
          aria-label="What to answer"
          value={kind.title}
          onChange={(event) => setTitle(event.currentTarget.value)}
        >
          {kinds.map((one) => (
            <option key={one.title}>{one.title}</option>
          ))}
        </select>
        <button class="primary">Give</button>
      </div>
    </form>
  );
}
