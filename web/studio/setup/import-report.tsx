import type { VNode } from 'preact';
import type { ImportItem, Outcome } from '../../../src/host/tools/import/destination.js';
import type { ImportSummary } from '../../../src/host/tools/studio/setup/import-steps.js';
import { Dot, Switch, type Tone } from '../parts/controls.js';
import { ScriptLink } from '../parts/lines.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { entryOf } from '../state/documents.js';
import { attempt } from '../state/view.js';
import { Verdict } from './parts.js';

/** What needs the streamer comes first. */
const GROUPS: readonly (readonly [Outcome, string, Tone])[] = [
  ['failed', 'Failed', 'error'],
  ['imported', 'Imported', 'good'],
  ['note', 'Notes', 'off'],
  ['kept', 'Kept as it was', 'off'],
  ['skipped', 'Skipped', 'off'],
];
/** The switch beside the script says this, and stays true. */
const SWITCHED_OFF = /It is switched off: .* switches it on\./;

function Item({ subject, detail }: ImportItem): VNode {
  const script = entryOf(subject);
  const setEnabled = (isEnabled: boolean): unknown => attempt(ask('setEnabled', { name: subject, isEnabled }));
  return (
    <li aria-label={subject}>
      <span class="grow">
        {script ? <ScriptLink script={subject} /> : subject}{' '}
        <span class="faint">
          <Prose text={script ? detail.replace(SWITCHED_OFF, '') : detail} />
        </span>
      </span>
      {script && (
        <Switch isOn={script.state !== 'disabled'} onToggle={setEnabled}>
          On stream
        </Switch>
      )}
    </li>
  );
}

function Problems({ problems }: Pick<ImportSummary, 'problems'>): VNode {
  return (
    <details open>
      <summary>Code to look at ({problems.length})</summary>
      <ul class="rows">
        {problems.map(({ script, line, message, isError }, index) => (
          <li key={index}>
            <Dot tone={isError ? 'error' : 'warning'} label={isError ? 'error' : 'warning'} />
            <span class="grow">
              <ScriptLink script={script} line={line} />{' '}
              <span class="faint">
                <Prose text={message} />
              </span>
            </span>
          </li>
        ))}
      </ul>
    </details>
  );
}

export function ImportReport({ items, problems }: ImportSummary): VNode {
  const having = (wanted: Outcome): ImportItem[] => items.filter(({ outcome }) => outcome === wanted);
  const totals = (['imported', 'kept', 'skipped', 'failed'] as const).map((one) => `${having(one).length} ${one}`);
  const needsLook = having('failed').length > 0 || problems.length > 0;
  return (
    <section class="import-report" aria-label="Report">
      <Verdict tone={needsLook ? 'warning' : 'good'}>
        {totals.join(', ')}.{' '}
        {problems.some(({ isError }) => isError) && 'A script with an error does not run until you mend it.'}
      </Verdict>
      {problems.length > 0 && <Problems problems={problems} />}
      {GROUPS.filter(([outcome]) => having(outcome).length > 0).map(([outcome, title, tone]) => (
        <details key={outcome} open={tone !== 'off' || outcome === 'note'}>
          <summary>
            {title} ({having(outcome).length})
          </summary>
          <ul class="rows">
            {having(outcome).map((item, index) => (
              <Item key={index} {...item} />
            ))}
          </ul>
        </details>
      ))}
    </section>
  );
}
