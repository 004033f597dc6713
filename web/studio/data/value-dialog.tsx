import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { cutText } from '../../../src/host/base/whole-characters.js';
import type { Datum } from '../../../src/host/tools/studio/data/data-editor.js';
import type { DataRow } from '../../../src/host/tools/studio/data/stored-data.js';
import type { TypedValue, ValueKind } from '../../../src/host/tools/studio/data/typed-value.js';
import type { Mode } from '../../../src/host/tools/studio/state/messages.js';
import { Dialog, onSubmit } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { messageOf } from '../state/view.js';

const LONGEST_QUOTED = 200;

const KIND_WORDS: Readonly<Record<ValueKind, string>> = {
  number: 'Number',
  text: 'Text',
  truth: 'True or false',
  json: 'List or object (JSON)',
};

const REACH: Readonly<Record<Mode, string>> = {
  live: 'A change counts on stream at once. You can undo it.',
  practice: 'This changes only the copy that Practice has.',
};

export const describeRow = ({ key, viewer }: DataRow): string => (viewer === null ? key : `${key} of ${viewer}`);

const quoted = ({ typed }: TypedValue): string =>
  typed.length > LONGEST_QUOTED ? `${cutText(typed, LONGEST_QUOTED)}…` : typed;

function asKind(kind: ValueKind, { typed }: TypedValue): TypedValue {
  return { kind, typed: kind === 'truth' && typed !== 'true' ? 'false' : typed };
}

function ValueField({ value, onType }: { value: TypedValue; onType(typed: string): void }): VNode {
  const { kind, typed } = value;
  // An input would drop the line breaks, and so change a text that was only looked at.
  const [hasLines] = useState(/[\r\n]/.test(typed));
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void => onType(currentTarget.value);
  const common = { value: typed, onInput, autofocus: true };
  if (kind === 'json') return <textarea {...common} class="json" rows={12} spellcheck={false} />;
  if (kind === 'text' && hasLines) return <textarea {...common} rows={6} />;
  if (kind !== 'truth')
    return <input {...common} autocomplete="off" onFocus={(event) => event.currentTarget.select()} />;
  return (
    <select {...common}>
      <option>true</option>
      <option>false</option>
    </select>
  );
}

function Outdated({ now }: { now: Datum }): VNode {
  return (
    <p class="caution" role="alert">
      This was changed while you were editing, so your change was not made.{' '}
      {now.value ? (
        <>
          It is now <code>{quoted(now.value)}</code>.
        </>
      ) : (
        now.remark
      )}
    </p>
  );
}

interface ValueDialogProps {
  readonly mode: Mode;
  readonly row: DataRow;
  readonly datum: Datum;
  onChange(changeId: string, words: string): void;
  onClose(): void;
}

export function ValueDialog({ mode, row, datum, onChange, onClose }: ValueDialogProps): VNode {
  const [value, setValue] = useState(datum.value);
  const [newer, setNewer] = useState<Datum>();
  const [trouble, setTrouble] = useState<{ failure?: string; misfit?: string }>({});
  const [isBusy, setBusy] = useState(false);

  async function change(next: TypedValue | null, isConfirmed = false): Promise<void> {
    if (next === datum.value && !newer) return onClose();
    setBusy(true);
    try {
      const { stamp } = newer ?? datum;
      const answer = await ask('changeDatum', { mode, name: row, stamp, value: next, isConfirmed });
      setTrouble(answer.outcome === 'misfit' ? answer : {});
      if (answer.outcome === 'outdated') setNewer(answer.now);
      if (answer.outcome !== 'done') return;
      onChange(answer.changeId, `${next ? 'Changed' : 'Removed'} ${describeRow(row)}.`);
      onClose();
    } catch (thrown) {
      setTrouble({ failure: messageOf(thrown) });
    } finally {
      setBusy(false);
    }
  }

  function type(next: TypedValue): void {
    setValue(next);
    setTrouble({});
  }

  return (
    <Dialog title={describeRow(row)} onClose={onClose}>
      <form class="value-form" onSubmit={onSubmit(() => value && !isBusy && change(value))}>
        {value ? (
          <>
            <label class="field">
              Value
              <ValueField value={value} onType={(typed) => type({ ...value, typed })} />
            </label>
            <label class="field">
              Kind
              <select
                value={value.kind}
                onChange={(event) => type(asKind(event.currentTarget.value as ValueKind, value))}
              >
                {Object.entries(KIND_WORDS).map(([kind, words]) => (
                  <option key={kind} value={kind}>
                    {words}
                  </option>
                ))}
              </select>
            </label>
          </>
        ) : (
          <p>{datum.remark}</p>
        )}
        <p class="faint">{REACH[mode]}</p>
        {newer && <Outdated now={newer} />}
        {trouble.misfit && (
          <p class="caution" role="alert">
            Not saved. <Prose text={trouble.misfit} /> A script that expects the old kind will fail when it reads this.
          </p>
        )}
        {trouble.failure && (
          <p class="failure" role="alert">
            {trouble.failure}
          </p>
        )}
        <footer>
          <button type="button" class="apart" onClick={() => !isBusy && change(null)}>
            Remove
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          {value && !trouble.misfit && (
            <button class={newer ? 'danger' : 'primary'}>{newer ? 'Save anyway' : 'Save'}</button>
          )}
          {/* It does not submit, so that a second Enter in the field cannot break a script. */}
          {value && trouble.misfit && (
            <button type="button" class="danger" onClick={() => !isBusy && change(value, true)}>
              Save anyway
            </button>
          )}
        </footer>
      </form>
    </Dialog>
  );
}
