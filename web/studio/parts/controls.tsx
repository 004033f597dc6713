import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly look: 'tabs' | 'segments';
  readonly options: readonly Value[];
  readonly value: Value;
  readonly words?: Readonly<Record<Value, string>>;
  onChoose(value: NoInfer<Value>): void;
}

/** One of a few. Radio buttons underneath, so that the arrow keys work. */
export function Choice<Value extends string>({
  label,
  look,
  options,
  value,
  words,
  onChoose,
}: ChoiceProps<Value>): VNode {
  const name = useId();
  return (
    <div class={look} role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChoose(option)} />
          {words?.[option] ?? option}
        </label>
      ))}
    </div>
  );
}

export function Switch(props: { isOn: boolean; onToggle(isOn: boolean): void; children: ComponentChildren }): VNode {
  return (
    <button
      type="button"
      class="switch"
      role="switch"
      aria-checked={props.isOn}
      onClick={() => props.onToggle(!props.isOn)}
    >
      {props.children}
    </button>
  );
}

export type Tone = 'good' | 'warning' | 'error' | 'off';

/** Colour never says it alone: the dot has a name, or words stand beside it. */
export function Dot({ tone, label }: { tone: Tone; label?: string }): VNode {
  return <span class={`dot ${tone}`} role={label ? 'img' : undefined} aria-label={label} title={label} />;
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}

interface DialogProps {
  readonly title: string;
  readonly isWide?: boolean;
  readonly children: ComponentChildren;
  onClose(): void;
}

export function Dialog({ title, isWide, children, onClose }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing gives the focus back to where it was.
    return () => dialog?.close();
  }, []);
  return (
    <dialog ref={element} class={isWide ? 'wide' : ''} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

/** Hands on the form's text fields by name, and stays on the page. */
export function onSubmit(
  take: (fields: Record<string, string>, form: HTMLFormElement) => unknown,
): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    take(Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)])), form);
  };
}
