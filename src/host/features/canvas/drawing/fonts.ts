import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { didYouMean } from '../../../../diagnostics/suggest.js';
import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { findEntry, foldName, namesIn, statsOf } from '../../../base/files/file-system.js';
import { currentRun, type Run } from '../../../core/runs/run.js';
import { BotState } from '../../../core/runs/surroundings.js';
import { quoted, settingText } from './choices.js';
import { Length, type Size } from './lengths.js';
import { skia } from './skia.js';

const FONT = /^((?:[\w-]+ )*?)([\d.]+)(px|pt|r?em|%|vw|vh|vmin|vmax)( ?\/ ?\d+(?:\.\d+)?(?:px|em|%)?)?(?: (.+))?$/i;
const STYLE_WORD =
  /^(?:normal|italic|oblique|small-caps|bold|bolder|lighter|\d{1,3}|(?:semi-|extra-|ultra-)?(?:condensed|expanded))$/i;
const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|emoji)$/i;
const FONT_FILE = /\.(?:ttf|otf|ttc|woff2?)$/i;
const EM_PIXELS = 16;
const LARGEST_PIXELS = 8_192;
const MOST_REMEMBERED = 200;

/** The fonts folder of one bot, and what has been said about it. */
export class FontShelf extends BotState {
  /** Each file's time of saving, by its path. */
  readonly #files = new Map<string, number>();
  readonly #missing = new Set<string>();
  /** By folded name. */
  #families: Map<string, string> | undefined;

  /** Those of the names that are fonts here, as Skia spells them. */
  choose(names: readonly string[], run: Run): string[] {
    if (GENERIC_FAMILY.test(names[0]) && names.length === 1) return [names[0]];
    if (!this.#families || !this.#spell(names[0])) this.#scan(run);
    const found = names.flatMap((name) => this.#spell(name) ?? []);
    if (found.length > 0) return found;
    const [wanted] = names;
    if (!this.#missing.has(wanted) && this.#missing.size < MOST_REMEMBERED) {
      this.#missing.add(wanted);
      const hint = didYouMean(wanted, this.#families?.values() ?? []) ?? 'Put its file in the fonts folder.';
      run.warn(`There is no font ${quoted(wanted)}, so the text is in sans-serif. ${hint}`);
    }
    return ['sans-serif'];
  }

  #spell(name: string): string | undefined {
    if (GENERIC_FAMILY.test(name)) return name;
    const family = this.#families?.get(foldName(name));
    return family && JSON.stringify(family);
  }

  #scan(run: Run): void {
    const folder = findEntry(run.surroundings.scriptsFolder, 'fonts');
    for (const name of folder ? namesIn(folder).filter((entry) => FONT_FILE.test(entry)) : []) {
      this.#add(folder ?? '', name, run);
    }
    this.#families ??= new Map(skia().FontLibrary.families.map((family) => [foldName(family), family]));
    meter.refuel();
  }

  #add(folder: string, name: string, run: Run): void {
    const path = join(folder, name);
    const stats = statsOf(path);
    if (!stats?.isFile() || this.#files.get(path) === stats.mtimeMs) return;
    this.#files.set(path, stats.mtimeMs);
    const real = realpathSync(path);
    if (!real.startsWith(realpathSync(folder) + sep)) return run.warn(`fonts/${name} leads out of the fonts folder.`);
    try {
      // Skia takes fonts by path only. This one is from the listing, never from a script.
      skia().FontLibrary.use([real]);
      this.#families = undefined;
    } catch {
      run.warn(`fonts/${name} is damaged, or is not a font.`);
    }
  }
}

/** A font as CSS writes it, with its size still to be worked out. */
export class Font {
  private constructor(
    readonly written: string,
    private readonly style: string,
    private readonly size: Length,
    private readonly lineHeight: string,
    private readonly families: readonly string[],
  ) {}

  static parse(written: string | null): Font {
    const text = settingText('Font', written).replace(/\s+/g, ' ');
    const [, style = '', amount, unit = '', lineHeight = '', families = ''] = FONT.exec(text) ?? [];
    const isStyled = style.split(' ').every((word) => word === '' || STYLE_WORD.test(word));
    if (!isStyled || !(Number(amount) >= 0)) {
      const hint = 'Write the style, then the size with its unit, then the family: "bold 24px sans-serif".';
      fail('ArgumentException', `${quoted(text)} is not a font.`, hint);
    }
    const size = /em/i.test(unit) ? new Length(Number(amount) * EM_PIXELS) : Length.parse(`${amount}${unit}`);
    const names = families.split(',').map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));
    return new Font(text, style, size, lineHeight.replaceAll(' ', ''), families ? names : ['sans-serif']);
  }

  /** `whole` is what 100% stands for. */
  pixels(canvas: Size, whole: number): number {
    return this.size.toPixels(canvas, whole);
  }

  /** Skia keeps every font text that it has ever read, so sizes are rounded. */
  toCss(pixels: number): string {
    const rounded = Math.min(Math.round(pixels * 4) / 4, LARGEST_PIXELS) || 0.25;
    const run = currentRun();
    return `${this.style}${rounded}px${this.lineHeight} ${run.surroundings.stateOf(FontShelf).choose(this.families, run).join(', ')}`;
  }
}
