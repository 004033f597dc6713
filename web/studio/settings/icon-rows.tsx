import type { VNode } from 'preact';
import type { IconEntry } from '../../../src/host/tools/studio/settings/icon-entries.js';
import { onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { type OnSaved, RowFooter, tidied, useSaving } from './saving.js';

/** Without an icon, it makes a new one. */
function IconRow({ icon, onSaved }: { icon?: IconEntry; onSaved: OnSaved }): VNode {
  const [outcome, follow] = useSaving(onSaved);
  async function save(typed: Record<string, string>, form: HTMLFormElement): Promise<void> {
    const layers = typed.layers.split(',').flatMap((layer) => layer.trim() || []);
    const changed = { name: typed.name, size: typed.size.trim(), layers, file: tidied(typed.file) };
    if ((await follow(ask('changeIcon', changed))) && !icon) form.reset();
  }
  return (
    <li class="setting whole">
      <form class="row" aria-label={icon ? `The icon ${icon.name}` : 'A new icon'} onSubmit={onSubmit(save)}>
        <label class="field">
          {icon ? 'Icon' : 'New icon'}
          <input name="name" required pattern=".*\S.*" readOnly={Boolean(icon)} defaultValue={icon?.name} />
        </label>
        <label class="field">
          Size
          <input name="size" placeholder="Like 600x80" defaultValue={icon?.size} />
        </label>
        <label class="field">
          Layers
          <input
            name="layers"
            required={!icon}
            placeholder={icon?.name ?? 'frame, goal'}
            defaultValue={icon?.layers.join(', ')}
          />
        </label>
        <label class="field">
          File
          <input name="file" placeholder="Like goal.png" defaultValue={icon?.file} />
        </label>
        <button>{icon ? 'Save' : 'Add'}</button>
      </form>
      <RowFooter outcome={outcome} />
    </li>
  );
}

export function IconRows({ icons, onSaved }: { icons: readonly IconEntry[]; onSaved: OnSaved }): VNode {
  return (
    <>
      <li class="setting whole">
        <p class="faint">
          Each script in the canvas folder is an icon. Layers are such scripts, bottom first. A file keeps the newest
          picture, for an Image source in OBS. Save empty fields to reset an icon, or to remove one that you added.
        </p>
      </li>
      {icons.map((icon) => (
        <IconRow key={icon.name} icon={icon} onSaved={onSaved} />
      ))}
      <IconRow onSaved={onSaved} />
    </>
  );
}
