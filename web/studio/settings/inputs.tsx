// A control for each kind of setting.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldKind } from '../../../src/host/base/settings/setting.js';
import type { SettingField } from '../../../src/host/tools/studio/settings/setting-fields.js';
import { onSubmit, Switch } from '../parts/controls.js';
import type { InputOf } from '../state/api.js';
import { tidied } from './saving.js';

export type Value = InputOf<'changeSetting'>['value'];

/** A function is given the value that the bot has by then, which may be newer than the one on the screen. */
export type Change = Value | ((now: Value) => Value);

export interface InputProps {
  /** For the control that the label belongs to. */
  readonly id: string;
  readonly field: SettingField;
  /** Tells whether it was saved. */
  save(change: Change): Promise<boolean>;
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
    // The next one can be typed while this one is saved.
    const inputs = [...form.querySelectorAll('input')];
    form.reset();
    inputs[0].focus();
    const isAdded = await onAdd(prompts.map((prompt) => tidied(fields[prompt])));
    if (isAdded || inputs.some(({ value }) => value !== '')) return;
    for (const input of inputs) input.value = fields[input.name];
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

const itemsIn = (value: Value): string[] => (value ?? []) as string[];

function ListInput({ id, field, save }: InputProps): VNode {
  const add = ([item]: string[]): Promise<boolean> => save((now) => [...new Set([...itemsIn(now), item])]);
  const remove = (item: string): void => void save((now) => itemsIn(now).filter((one) => one !== item));
  return (
    <>
      <ul class="items">
        {itemsIn(field.value as Value).map((item) => (
          <Item key={item} words={item} onRemove={() => remove(item)} />
        ))}
      </ul>
      <Adder id={id} label={field.label} prompts={['Add one']} onAdd={add} />
    </>
  );
}

const pathsIn = (value: Value): [string, string][] => Object.entries((value ?? {}) as Record<string, string>);

function PathsInput({ id, field, save }: InputProps): VNode {
  const add = ([path, folder]: string[]): Promise<boolean> =>
    save((now) => Object.fromEntries([...pathsIn(now), [path, folder]]));
  const remove = (path: string): void =>
    void save((now) => Object.fromEntries(pathsIn(now).filter(([one]) => one !== path)));
  return (
    <>
      <ul class="items">
        {pathsIn(field.value as Value).map(([path, folder]) => (
          <Item key={path} words={`${path} → ${folder}`} onRemove={() => remove(path)} />
        ))}
      </ul>
      <Adder id={id} label={field.label} prompts={['Full path', 'Folder']} onAdd={add} />
    </>
  );
}

const groupsIn = (value: Value): Map<string, string[]> =>
  new Map(Object.entries((value ?? {}) as Record<string, string[]>));

/** A group is found in any letter case, and goes with its last member. */
function withGroup(value: Value, named: string, change: (members: string[]) => string[]): Value {
  const groups = groupsIn(value);
  const inAnyCase = [...groups.keys()].find((name) => name.toLowerCase() === named.toLowerCase());
  const group = groups.has(named) ? named : (inAnyCase ?? named);
  const members = [...new Set(change(groups.get(group) ?? []))];
  if (members.length > 0) groups.set(group, members);
  else groups.delete(group);
  return Object.fromEntries(groups);
}

function ListsInput({ id, field, save }: InputProps): VNode {
  const add = ([group, member]: string[]): Promise<boolean> =>
    save((now) => withGroup(now, group, (members) => [...members, member]));
  const remove = (group: string, member: string): void =>
    void save((now) => withGroup(now, group, (members) => members.filter((one) => one !== member)));
  const itemsOf = ([group, members]: [string, string[]]): VNode[] =>
    members.map((member) => (
      <Item key={`${group} ${member}`} words={`${group}: ${member}`} onRemove={() => remove(group, member)} />
    ));
  return (
    <>
      <ul class="items">{[...groupsIn(field.value as Value)].flatMap(itemsOf)}</ul>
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
