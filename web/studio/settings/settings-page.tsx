import { signal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Topic } from '../../../src/host/base/settings/setting.js';
import type { SettingsForm } from '../../../src/host/tools/studio/settings/setting-fields.js';
import { Page } from '../pages/page.js';
import { Choice, Empty } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { useAnswer } from '../parts/use-answer.js';
import { BindingRow } from './binding-row.js';
import { FileEditor } from './file-editor.js';
import { IconRows } from './icon-rows.js';
import { ParameterRows } from './parameter-rows.js';
import { SettingRow } from './setting-row.js';

const UNFOLDED: readonly Topic[] = ['Connections', 'Alerts and speech', 'What scripts may reach'];
const TABS = ['Form', 'File'] as const;

const tab = signal<(typeof TABS)[number]>('Form');

function Group({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <details open={UNFOLDED.includes(title as Topic)}>
      <summary>
        <h3>{title}</h3>
      </summary>
      <ul class="card">{children}</ul>
    </details>
  );
}

function Form(): VNode {
  const { answer, failure } = useAnswer('readSettings', {});
  /** A save answers sooner than the next reading. */
  const [saved, setSaved] = useState<SettingsForm | undefined>(undefined);
  useEffect(() => void (answer && setSaved(answer)), [answer]);
  const form = saved ?? answer;
  if (!form) return <Empty>{failure ?? 'Reading the settings…'}</Empty>;
  return (
    <>
      {form.mistake && (
        <p class="banner warning" role="alert">
          <span>
            <Prose text={form.mistake} />
          </span>
          <button onClick={() => (tab.value = 'File')}>Open the file</button>
        </p>
      )}
      <div class="sheet settings-form">
        {form.topics.map(({ topic, fields }) => (
          <Group key={topic} title={topic}>
            {fields.map((field) => (
              <SettingRow key={`${field.section} ${field.name}`} field={field} onSaved={setSaved} />
            ))}
            {topic === 'Streamer.bot' && (
              <li class="setting whole">
                <p class="faint">
                  An action's commands, triggers and timers are under <code>[actions.NAME]</code> in{' '}
                  <button class="link" onClick={() => (tab.value = 'File')}>
                    the file
                  </button>
                  .
                </p>
              </li>
            )}
          </Group>
        ))}
        <Group title="Scripts">
          <ParameterRows />
        </Group>
        <Group title="Icons">
          <IconRows icons={form.icons} onSaved={setSaved} />
        </Group>
        <Group title="Further commands and buttons">
          <BindingRow bindings={form.bindings} onSaved={setSaved} />
        </Group>
      </div>
    </>
  );
}

export function SettingsPage(): VNode {
  const tabs = (
    <Choice label="Show" look="segments" options={TABS} value={tab.value} onChoose={(one) => (tab.value = one)} />
  );
  return (
    <Page title="Settings" summary="What you save here counts on stream at once." tools={tabs}>
      {tab.value === 'Form' ? <Form /> : <FileEditor />}
    </Page>
  );
}
