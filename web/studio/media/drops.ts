// A browser leaves the page to show a file that is dropped on it, unless the page takes the drop.
import { signal } from '@preact/signals';
import { page, showFailure } from '../state/view.js';
import { addFiles } from './uploads.js';

export const isDragging = signal(false);

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
const isMedia = ({ type }: File): boolean => /^(?:audio|image|video)\//.test(type);
const isOnFileField = ({ target }: DragEvent): boolean => target instanceof HTMLInputElement && target.type === 'file';

/** It comes before the editor, which would paste an SVG into the code. */
function takeMedia(event: DragEvent): void {
  isDragging.value = false;
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0 || !(page.value === 'Media' || files.some(isMedia))) return;
  event.preventDefault();
  event.stopPropagation();
  page.value = 'Media';
  addFiles(files);
}

function refuseOthers(event: DragEvent): void {
  if (!hasFiles(event) || event.defaultPrevented || isOnFileField(event)) return;
  event.preventDefault();
  showFailure('Only sounds, images and videos can be dropped here.');
}

export function catchDrops(): void {
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    isDragging.value = true;
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? (isDragging.value = false));
  addEventListener('drop', takeMedia, { capture: true });
  addEventListener('drop', refuseOthers);
}
