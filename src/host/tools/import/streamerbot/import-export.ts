import { join } from 'node:path';
import type { Problem } from '../../../../diagnostics/problem.js';
import { findEntry } from '../../../base/files/file-system.js';
import { DisabledScripts } from '../../../core/scripts/script-status.js';
import { actionScripts } from '../../../features/streamerbot/actions/action-scripts.js';
import type { Destination } from '../destination.js';
import { placeScript } from '../place-script.js';
import { type ImportReport, type ImportTarget, runImport } from '../run-import.js';
import { atOnce, type Stepwise } from '../stepwise.js';
import { readExport } from './export/read-export.js';
import { needsOf } from './needs.js';
import { planImport, type PlannedScript } from './plan.js';
import { ProjectSettings } from './project-settings.js';
import { rivalRemarks } from './rivals.js';
import { Stems } from './stems.js';

const nameOf = ({ stem }: PlannedScript): string => `${actionScripts.folder}/${stem}${actionScripts.extension}`;

/** The first of each script, as a missing library can make hundreds. */
function firstErrors(errors: readonly Problem[]): Problem[] {
  return errors.filter(({ file }, index) => errors[index - 1]?.file.name !== file.name);
}

/** Gives the path, as `placeScript` does. */
function place(to: Destination, script: PlannedScript, isEnabled: boolean): string | undefined {
  const name = nameOf(script);
  const remarks = [...script.remarks, ...rivalRemarks(to.scriptsFolder, script)];
  const path = placeScript(to, { name, text: script.text, isEnabled, remarks });
  const disabled = new DisabledScripts(to.store);
  if (isEnabled && disabled.has(name)) {
    disabled.set(name, false);
    to.report('note', name, 'It is switched on now.');
  }
  return path;
}

/** Brings over the actions of a Streamer.bot export that the destination lacks. */
export function* exportImport(path: string, target: ImportTarget, isEnabled = false): Stepwise<ImportReport> {
  const { scriptsFolder } = target;
  const settings = new ProjectSettings(scriptsFolder);
  const actionsFolder = findEntry(scriptsFolder, actionScripts.folder) ?? join(scriptsFolder, actionScripts.folder);
  const stems = new Stems(actionsFolder, settings.sections);
  const { title, scripts, items: ofExport } = readExport(path, (exported) => planImport(exported, stems));
  const addSections = settings.prepare(
    title,
    scripts.filter(({ stem }) => !stems.hasSection(stem)),
  );

  const paths = new Map<string, string | undefined>();
  const report = yield* runImport('Streamer.bot', target, function* (to) {
    // The sections come first: by their ids, a second import finishes one that was cut short.
    addSections();
    for (const script of scripts) {
      to.attempt(nameOf(script), () => paths.set(nameOf(script), place(to, script, isEnabled)));
      yield;
    }
  });

  const needs = needsOf(report.checked);
  const items = report.items.map((item) => {
    const own = item.outcome === 'note' ? [] : (needs.get(paths.get(item.subject) ?? '') ?? []);
    return { ...item, detail: [item.detail, ...own].filter(Boolean).join(' ') };
  });
  return { ...report, items: [...items, ...ofExport], errors: firstErrors(report.errors) };
}

export function importExport(path: string, scriptsFolder: string, dataFolder: string, isEnabled = false): ImportReport {
  return atOnce(exportImport(path, { scriptsFolder, dataFolder }, isEnabled));
}
