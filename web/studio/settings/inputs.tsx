// A control for each kind of setting.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldKind } from '../../../src/host/base/settings/setting.js';
import type { SettingField } from '../../../src/host/tools/studio/settings/setting-fields.js';
import { onSubmit, Switch } from '../parts/controls.js';
import type { InputOf } from '../state/api.js';
import { tidied } from './saving.js';

export type Value = InputOf<'changeSetting'>['value'];

export interface InputProps {
  /** For the control that the label belongs to. */
  readonly id: string;
  readonly field: SettingField;
  /** Tells whether it was saved. */
  save(value: Value): Promise<boolean>;
}

const numberIn = (typed: string): number | string => (/^-?\d*\.?\d+$/.test(typed) ? Number(typed) : typed);

function SwitchInput({ field: { label, value, usual }, save }: InputProps): VNode {
  const isOn = (value ?? usual) === true;
  return (
    <Switch isOn={isOn} onToggle={(wanted) => void save(wanted)}>
      <span class="unseen">{label}: </span>
      {isOn ? 'On' : 'Off'}
    </Switch>
  );
}

function TextInput({ id, field: { kind, value, usual }, save }: InputProps): VNode {
  /** What has been typed, until the bot has it too. */
  const [typed, setTyped] = useState<string | undefined>(undefined);
  async function saveTyped(text: string): Promise<void> {
    const isSaved = await save(kind === 'number' ? numberIn(tidied(text)) : tidied(text));
    if (isSaved) setTyped((now) => (now === text ? undefined : now));
  }
  return (
    <input
      id={id}
      class={kind}
      inputMode={kind === 'number' ? 'decimal' : undefined}
      spellcheck={false}
      autocomplete="off"
      aria-describedby={`${id}-about`}
      value={typed ?? String(value ?? usual ?? '')}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onChange={({ currentTarget }) => void saveTyped(currentTarget.value)}
    />
  );
}

function PasswordInput({ id, field, save }: InputProps): VNode {
  async function saveTyped(input: HTMLInputElement): Promise<void> {
    if (input.value !== '' && (await save(input.value))) input.value = '';
  }
  return (
    <input
      id={id}
      type="password"
      autocomplete="new-password"
      aria-describedby={`${id}-about`}
      placeholder={field.isSet ? 'Set. Type here to replace it.' : 'Not set'}
      onChange={({ currentTarget }) => void saveTyped(currentTarget)}
    />
  );
}

export function Item({ words, onRemove }: { words: string; onRemove(): void }): VNode {
  return (
    <li>
      <bdi>{words}</bdi>
      <button class="quiet" aria-label={`Remove ${words}`} title="Remove" onClick={onRemove}>
        ×
      </button>
    </li>
  );
}

interface AdderProps {
  readonly id: string;
  readonly label: string;
  /** What each of its fields is for. */
  readonly prompts: readonly string[];
  onAdd(texts: string[]): Promise<boolean>;
}

function Adder({ id, label, prompts, onAdd }: AdderProps): VNode {
  async function add(fields: Record<string, string>, form: HTMLFormElement): Promise<void> {
    if (!(await onAdd(prompts.map((prompt) => tidied(fields[prompt]))))) return;
    form.reset();
    form.querySelector('input')?.focus();
  }
  return (
    <form class="row" onSubmit={onSubmit(add)}>
      {prompts.map((prompt, index) => (
        <input
          key={prompt}
          id={index === 0 ? id : undefined}
          name={prompt}
          required
          spellcheck={false}
          autocomplete="off"
          placeholder={prompt}
          aria-label={prompts.length > 1 ? `${label}: ${prompt}` : undefined}
          aria-describedby={`${id}-about`}
        />
      ))}
      <button>Add</button>
    </form>
  );
}

function ListInput({ id, field, save }: InputProps): VNode {
  const items = (field.value ?? []) as string[];
  return (
    <>
      <ul class="items">
        {items.map((item) => (
          <Item key={item} words={item} onRemove={() => void save(items.filter((one) => one !== item))} />
        ))}
      </ul>
      <Adder
        id={id}
        label={field.label}
        prompts={['Add one']}
        onAdd={([item]) => save([...new Set([...items, item])])}
      />
    </>
  );
}

function PathsInput({ id, field, save }: InputProps): VNode {
  const paths = Object.entries((field.value ?? {}) as Record<string, string>);
  const without = (path: string): Value => Object.fromEntries(paths.filter(([one]) => one !== path));
  const add = ([path, folder]: string[]): Promise<boolean> => save(Object.fromEntries([...paths, [path, folder]]));
  return (
    <>
      <ul class="items">
        {paths.map(([path, folder]) => (
          <Item key={path} words={`${path} → ${folder}`} onRemove={() => void save(without(path))} />
        ))}
      </ul>
      <Adder id={id} label={field.label} prompts={['Full path', 'Folder']} onAdd={add} />
    </>
  );
}

function ListsInput({ id, field, save }: InputProps): VNode {
  const groups = new Map(Object.entries((field.value ?? {}) as Record<string, string[]>));
  function saveGroup(group: string, members: readonly string[]): Promise<boolean> {
    const changed = new Map(groups).set(group, [...new Set(members)]);
    if (members.length === 0) changed.delete(group);
    return save(Object.fromEntries(changed));
  }
  function add([typed, member]: string[]): Promise<boolean> {
    const group = [...groups.keys()].find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed;
    return saveGroup(group, [...(groups.get(group) ?? []), member]);
  }
  const itemsOf = ([group, members]: [string, string[]]): VNode[] =>
    members.map((member) => {
      const others = members.filter((one) => one !== member);
      return (
        <Item key={`${group} ${member}`} words={`${group}: ${member}`} onRemove={() => void saveGroup(group, others)} />
      );
    });
  return (
    <>
      <ul class="items">{[...groups].flatMap(itemsOf)}</ul>
      <Adder id={id} label={field.label} prompts={['Group', 'Member']} onAdd={add} />
    </>
  );
}

export const INPUTS: Readonly<Record<FieldKind, (props: InputProps) => VNode>> = {
  switch: SwitchInput,
  number: TextInput,
  text: TextInput,
  password: PasswordInput,
  list: ListInput,
  paths: PathsInput,
  lists: ListsInput,
};
