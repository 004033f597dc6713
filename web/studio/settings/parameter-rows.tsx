import type { VNode } from 'preact';
import { ParameterField } from '../scripts/parameter-field.js';
import { scripts } from '../state/documents.js';

/** The same fields as under each script's own Settings. */
export function ParameterRows(): VNode {
  const asking = scripts.value.filter(({ parameters }) => parameters.length > 0);
  if (asking.length === 0) {
    return (
      <li class="setting whole">
        <p class="faint">
          No script has settings. To add one, put <code>[Parameter("Your question")]</code> above a variable.
        </p>
      </li>
    );
  }
  return (
    <>
      {asking.map(({ name, manifest, parameters }) => (
        <li key={name} class="setting of-script" role="group" aria-label={name}>
          <div>
            <strong>{name}</strong>
            {manifest?.description && <p class="faint">{manifest.description}</p>}
          </div>
          <div>
            {parameters.map((parameter) => (
              <ParameterField key={parameter.name} script={name} parameter={parameter} />
            ))}
          </div>
        </li>
      ))}
    </>
  );
}
