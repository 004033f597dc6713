// The scripts that have been opened, and the one on the screen.
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { ScriptEntry } from '../../../src/host/tools/studio/state/messages.js';
import { connection, overview } from './connection.js';
import { ScriptDocument } from './document.js';
import { keysAfter, recall, remember } from './storage.js';
import { page, scriptTab } from './view.js';

const folder = computed(() => overview.value?.scriptsFolder);
const documents = signal<readonly ScriptDocument[]>([]);

/** Another project may use this port tomorrow. */
const keyOf = (what: string): string => `studio ${JSON.stringify(folder.peek())} ${what}`;

export const scripts = computed(() => overview.value?.scripts ?? []);
export const current = signal<ScriptDocument | undefined>(undefined);
export const unsaved = computed(() => documents.value.filter(({ isUnsaved }) => isUnsaved.value));
/** A line for the editor to show, which it clears. */
export const wantedLine = signal<number | undefined>(undefined);

export const entryOf = (name: string | undefined): ScriptEntry | undefined =>
  scripts.value.find((entry) => entry.name === name);

export const drafts = (): [string, string][] => unsaved.peek().map(({ name, text }) => [name, text.peek()]);

function documentNamed(name: string): ScriptDocument {
  const known = documents.peek().find((one) => one.name === name);
  const found = known ?? new ScriptDocument(name, keyOf(`draft ${name}`));
  if (!known) documents.value = [...documents.peek(), found];
  return found;
}

export function openScript(name: string, line?: number): ScriptDocument {
  remember(keyOf('open'), name);
  batch(() => {
    current.value = documentNamed(name);
    page.value = 'Scripts';
    wantedLine.value = line;
    if (line !== undefined) scriptTab.value = 'Code';
  });
  return documentNamed(name);
}

export const unsavedTextOf = (name: string): string | undefined => new Map(drafts()).get(name);

/** For a file that the studio has taken away. Its neighbour in the list is shown in its place. */
export function closeScript(name: string): void {
  const others = scripts.peek().flatMap(({ file }) => (file === name ? [] : file));
  const neighbour = others.find((file) => file > name) ?? others.at(-1);
  batch(() => {
    documentNamed(name).revert();
    documents.value = documents.peek().filter((one) => one.name !== name);
    if (current.peek()?.name === name) current.value = neighbour === undefined ? undefined : documentNamed(neighbour);
  });
}

function restore(): void {
  documents.value = keysAfter(keyOf('draft ')).map((name) => new ScriptDocument(name, keyOf(`draft ${name}`)));
  const names = [...scripts.value.map(({ file }) => file), ...unsaved.value.map(({ name }) => name)];
  const last = recall<string>(keyOf('open'));
  const name = names.find((one) => one === last) ?? names.find((one) => /^commands\//i.test(one)) ?? names.at(0);
  current.value = name === undefined ? undefined : documentNamed(name);
}

effect(() => {
  if (folder.value !== undefined) untracked(restore);
});

const currentStamp = computed(() => entryOf(current.value?.name)?.stamp ?? 'no file');

effect(() => {
  const [shown, , state] = [current.value, currentStamp.value, connection.value];
  if (state === 'open') void shown?.refresh();
});

addEventListener('beforeunload', (event) => {
  if (unsaved.value.some(({ isKept }) => !isKept)) event.preventDefault();
});
