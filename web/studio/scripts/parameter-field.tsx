import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { ParameterDescription } from '../../../src/host/core/parameters/describe.js';
import type { PlainValue } from '../../../src/host/core/parameters/parameter.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { messageOf } from '../state/view.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Limits this far out are the type's, and no help to anyone. */
const FAR = 2 ** 31 - 1;

function hintFor({ isFilePath, min = -FAR, max = FAR }: ParameterDescription): string {
  if (isFilePath) return "A file's path. On Windows, right-click the file, choose Copy as path, and paste it here.";
  if (min <= -FAR) return max >= FAR ? '' : `${max} or less`;
  return max >= FAR ? `${min} or more` : `From ${min} to ${max}`;
}

function valueIn(control: Control, { type, isFilePath }: ParameterDescription): PlainValue {
  if (!control.validity.valid) throw new Error(control.validationMessage);
  if (type === 'bool') return (control as HTMLInputElement).checked;
  if (type === 'integer' || type === 'number') return Number(control.value);
  // Windows puts quotes around a path that it copies.
  return isFilePath ? control.value.trim().replace(/^"(.*)"$/, '$1') : control.value;
}

interface InputProps {
  readonly id: string;
  readonly parameter: ParameterDescription;
  readonly shown: string;
  onInput(event: Event): void;
  onChange(event: Event): void;
}

function Input({ parameter, shown, ...shared }: InputProps): VNode {
  const { type, choices = [], min, max, isMultiline, isFilePath } = parameter;
  switch (type) {
    case 'bool':
      return <input {...shared} type="checkbox" checked={shown === 'true'} />;
    case 'enum':
      return (
        <select {...shared} value={shown}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      );
    case 'string':
      return isMultiline ? (
        <textarea {...shared} rows={4} value={shown} />
      ) : (
        <input {...shared} class={isFilePath ? 'path' : ''} value={shown} />
      );
    default:
      return (
        <input
          {...shared}
          type="number"
          required
          min={min}
          max={max}
          step={type === 'integer' ? 1 : 'any'}
          value={shown}
        />
      );
  }
}

export function ParameterField({ script, parameter }: { script: string; parameter: ParameterDescription }): VNode {
  const id = useId();
  const saved = String(parameter.value ?? '');
  /** What has been typed, until the bot has it too. */
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const [outcome, setOutcome] = useState<{ isSaved?: boolean; failure?: string }>({});
  useEffect(() => void (outcome.isSaved && setTyped(undefined)), [saved]);

  function noteInput({ target }: Event): void {
    const control = target as HTMLInputElement;
    setTyped(parameter.type === 'bool' ? String(control.checked) : control.value);
    setOutcome({});
  }

  async function save({ target }: Event): Promise<void> {
    try {
      await ask('setParameter', { script, parameter: parameter.name, value: valueIn(target as Control, parameter) });
      setOutcome({ isSaved: true });
    } catch (thrown) {
      setOutcome({ failure: messageOf(thrown) });
    }
  }

  return (
    <div class={`parameter ${parameter.type} ${parameter.hasDivider ? 'divided' : ''}`}>
      <label for={id}>{parameter.question}</label>
      <Input id={id} parameter={parameter} shown={typed ?? saved} onInput={noteInput} onChange={save} />
      <small role="status" class={outcome.failure ? 'failure' : outcome.isSaved ? 'success' : ''}>
        {outcome.failure ? (
          <Prose text={`Not saved. ${outcome.failure}`} />
        ) : outcome.isSaved ? (
          'Saved'
        ) : (
          hintFor(parameter)
        )}
      </small>
    </div>
  );
}
