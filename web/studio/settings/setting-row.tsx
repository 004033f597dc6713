import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { SettingField, SettingsForm } from '../../../src/host/tools/studio/settings/setting-fields.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { takingTurns } from '../state/turns.js';
import { type Change, INPUTS, type Value } from './inputs.js';
import { type OnSaved, RowFooter, useSaving } from './saving.js';

const inTurn = takingTurns();

async function currentValueOf({ section, name }: SettingField): Promise<Value> {
  const fields = (await ask('readSettings', {})).topics.flatMap((topic) => topic.fields);
  return fields.find((one) => one.section === section && one.name === name)?.value as Value;
}

/** Each change starts from what the one before has left. */
function changeSetting(field: SettingField, change: Change): Promise<SettingsForm> {
  return inTurn(async () => {
    const value = typeof change === 'function' ? change(await currentValueOf(field)) : change;
    return ask('changeSetting', { section: field.section, name: field.name, value });
  });
}

export function SettingRow({ field, onSaved }: { field: SettingField; onSaved: OnSaved }): VNode {
  const { label, doc, warning, kind, isSet, flag, usual } = field;
  const id = useId();
  const [outcome, follow] = useSaving(onSaved);
  const [beforeReset, setBeforeReset] = useState<Value>(undefined);
  /** Counts up to make the control anew, without what was typed into it. */
  const [resets, setResets] = useState(0);
  const Input = INPUTS[kind];

  function save(change: Change, done?: string): Promise<boolean> {
    setBeforeReset(undefined);
    return follow(changeSetting(field, change), done);
  }

  async function reset(): Promise<void> {
    // The page never knows a password, so it could not put one back.
    if (kind === 'password' && !confirm(`Remove the ${label}?`)) return;
    if (!(await save(undefined, kind === 'password' ? 'Removed' : 'Reset'))) return;
    setBeforeReset(field.value as Value);
    setResets(resets + 1);
  }

  const isChanged = isSet && (kind === 'password' || field.value !== usual);
  const resetWords = kind === 'password' ? 'Remove' : typeof usual === 'number' ? `Reset to ${usual}` : 'Reset';
  return (
    <li class={`setting ${outcome.failure ? 'refused' : ''}`} role="group" aria-label={label}>
      <div id={`${id}-about`}>
        <label for={id}>{label}</label>
        <p class="faint">
          <Prose text={doc} />
        </p>
        {warning && <p class="caution">{warning}</p>}
        {flag && (
          <p class="caution">
            The bot was started with <code>{flag}</code>, which outranks what you set here.
          </p>
        )}
      </div>
      <div>
        <Input key={resets} id={id} field={field} save={save} />
        <RowFooter outcome={outcome}>
          {(isChanged || beforeReset !== undefined) && (
            <button class="link" onClick={() => void (isChanged ? reset() : save(beforeReset))}>
              {isChanged ? resetWords : 'Undo'}
            </button>
          )}
        </RowFooter>
      </div>
    </li>
  );
}
