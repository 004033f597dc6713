import { didYouMean } from '../../../../diagnostics/suggest.js';
import { foldName } from '../../../base/files/file-system.js';
import type { SettingGroup, SettingValues } from '../../../base/settings/setting.js';
import type { Size } from '../drawing/lengths.js';
import { CANVAS_LIMITS, objectionToSize, parseSize } from '../drawing/picture.js';

/** One `[icons.NAME]` section. */
export interface IconSettings {
  /** In lower case, as the layers' names are. */
  readonly name: string;
  readonly size?: Size;
  /** Scripts of the canvas folder, bottom first. */
  readonly layers: readonly string[];
  readonly file?: string;
}

const MOST_LAYERS = 20;
const WANTED: Readonly<Record<string, string>> = {
  size: 'a width and a height in quotes, like "600x80"',
  layers: `a list of up to ${MOST_LAYERS} scripts of the canvas folder, like ["frame", "goal"]`,
  file: "the path of a .png file in single quotes, like 'C:\\Stream\\goal.png'",
};

function readLayers(value: unknown): string[] | undefined {
  if (!Array.isArray(value) || value.length === 0 || value.length > MOST_LAYERS) return undefined;
  if (!value.every((layer) => typeof layer === 'string')) return undefined;
  return value.map((layer: string) => foldName(layer.trim()).replace(/^canvas[\\/]|\.tas$/g, ''));
}

function readIcon(name: string, table: Record<string, unknown>, mostSide: number, mistakes: string[]): IconSettings {
  const place = `under [icons.${name}]`;
  const read: Record<string, unknown> = {
    size: typeof table.size === 'string' ? parseSize(table.size) : undefined,
    layers: readLayers(table.layers),
    file: typeof table.file === 'string' && /^\P{Cc}+\.png$/iu.test(table.file) ? table.file : undefined,
  };
  for (const [key, value] of Object.entries(table)) {
    if (!Object.hasOwn(WANTED, key)) {
      const hint = didYouMean(key, Object.keys(WANTED)) ?? 'An icon has `size`, `layers` and `file`.';
      mistakes.push(`There is no setting \`${key}\` ${place}. ${hint}`);
    } else if (read[key] === undefined && value !== '') {
      mistakes.push(`\`${key}\` ${place} must be ${WANTED[key]}, not ${JSON.stringify(value)}.`);
    }
  }
  const { size, layers = [foldName(name)], file } = read as Partial<IconSettings>;
  const objection = size && objectionToSize(size, mostSide);
  if (objection) mistakes.push(`\`size\` ${place} is wrong. ${objection}`);
  return { name: foldName(name), size, layers, file };
}

function readIcons(section: unknown, others: SettingValues, mistakes: string[]): IconSettings[] {
  const isSection = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isSection(section) || !Object.values(section).every(isSection)) {
    mistakes.push('Each icon needs a section with its name, like [icons.goal].');
    return [];
  }
  return Object.entries(section).map(([name, table]) =>
    readIcon(name, table as Record<string, unknown>, CANVAS_LIMITS.of(others).canvasSide, mistakes),
  );
}

export const ICON_SETTINGS: SettingGroup<readonly IconSettings[]> = {
  section: 'icons',
  fields: {},
  readList: readIcons,
  of: (settings) => settings.icons as IconSettings[],
};
