import type { VNode } from 'preact';
import type { Manifest } from '../../../src/host/core/parameters/attributes.js';
import type { ScriptEntry } from '../../../src/host/tools/studio/state/messages.js';
import { Switch } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { scripts } from '../state/documents.js';
import { attempt } from '../state/view.js';
import { ParameterField } from './parameter-field.js';

export function OnOff({ entry: { name, state } }: { entry: ScriptEntry }): VNode | null {
  if (state === 'idle') return null;
  return (
    <Switch isOn={state !== 'disabled'} onToggle={(isEnabled) => void attempt(ask('setEnabled', { name, isEnabled }))}>
      On stream
    </Switch>
  );
}

function About({ name, version, author, description, website }: Readonly<Manifest>): VNode {
  return (
    <section class="about">
      <h3>About</h3>
      <p>
        <strong>{name}</strong> {version} {author && `by ${author}`}
      </p>
      {description && <p>{description}</p>}
      {website && (
        <a href={website} target="_blank" rel="noreferrer">
          {website}
        </a>
      )}
    </section>
  );
}

function Form({ entry }: { entry: ScriptEntry }): VNode {
  const binding = entry.command ?? (entry.button && `the button "${entry.button}"`);
  return (
    <section aria-label={entry.name}>
      {binding && (
        <header>
          <h3>As {binding}</h3>
          <OnOff entry={entry} />
        </header>
      )}
      {entry.parameters.map((parameter) => (
        <ParameterField key={parameter.name} script={entry.name} parameter={parameter} />
      ))}
    </section>
  );
}

/** A form for the script, and one for each of its bindings. */
export function Settings({ file }: { file: string }): VNode {
  const copies = scripts.value.filter((entry) => entry.file === file);
  const { manifest, parameters = [] } = copies.at(0) ?? {};
  return (
    <div class="settings">
      {parameters.length > 0 ? (
        <p class="faint">A change is saved when you leave its field, and counts on stream at once.</p>
      ) : (
        <p class="faint">
          This script has no settings. To add one, put <code>[Parameter("Your question")]</code> above a variable, and
          save.
        </p>
      )}
      {copies.map((entry) => (
        <Form key={entry.name} entry={entry} />
      ))}
      {manifest && <About {...manifest} />}
    </div>
  );
}
