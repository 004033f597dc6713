/** How a form asks for a value. A password is never shown. `paths` and `lists` are tables, of texts and of lists. */
export type FieldKind = 'switch' | 'number' | 'text' | 'password' | 'list' | 'paths' | 'lists';

/** The headings of the studio's form and of the manual, in their order. */
export const TOPICS = ['Connections', 'Alerts and speech', 'What scripts may reach', 'Streamer.bot', 'Limits'] as const;
export type Topic = (typeof TOPICS)[number];

/** What a value in `tas.toml` may be. */
export interface Rule<Value> {
  readonly kind: FieldKind;
  /** Ends the sentence "It must be…". A form leaves out the words "in quotes" and "in single quotes". */
  readonly wanted: string;
  /** What holds where the file is silent. */
  readonly usual: Value;
  /** A wrong value is not quoted, and practice is not told the right one. */
  readonly isSecret?: boolean;
  /** The value to use, or undefined if this one is wrong. */
  read(written: unknown): Value | undefined;
}

/** One value in `tas.toml`. */
export interface Setting<Value> extends Rule<Value> {
  readonly label: string;
  /** One line, for the form and the manual. */
  readonly doc: string;
  /** What a streamer risks by setting it. */
  readonly warning?: string;
}

/** What is in force, by section. */
export type SettingValues = Readonly<Record<string, object>>;

/** Settings under one heading. Several features can add to the same one. */
export interface SettingGroup<Values extends object = object> {
  readonly section: string;
  /** A group without fields needs none. */
  readonly topic?: Topic;
  /** The file spells their names in snake case. */
  readonly fields: Readonly<Record<string, Setting<unknown>>>;
  /** For a section that lists things under names of the user's choice. It is read last, and adds to `mistakes`. */
  readList?(content: unknown, others: SettingValues, mistakes: string[]): Values;
  of(settings: SettingValues): Values;
}

export type ValuesOf<Group extends SettingGroup> = ReturnType<Group['of']>;

export function defineSettings<Values extends object>(
  section: string,
  topic: Topic,
  fields: { readonly [Name in keyof Values]: Setting<Values[Name]> },
): SettingGroup<Readonly<Values>> {
  return { section, topic, fields, of: (settings) => settings[section] as Values };
}

export function usualSettings(groups: readonly SettingGroup[]): Record<string, Record<string, unknown>> {
  const settings: Record<string, object> = {};
  for (const { section, fields, readList } of groups) {
    const values = Object.entries(fields).flatMap(([name, { usual }]) => (usual === undefined ? [] : [[name, usual]]));
    settings[section] = readList?.({}, settings, []) ?? { ...settings[section], ...Object.fromEntries(values) };
  }
  return settings as Record<string, Record<string, unknown>>;
}

export function wholeNumber(usual: number, least = 1, most = 2 ** 31 - 1): Rule<number> {
  const fits = (value: unknown): value is number =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return {
    kind: 'number',
    wanted: `a whole number from ${least} to ${most}`,
    usual,
    read: (one) => (fits(one) ? one : undefined),
  };
}

export function yesOrNo(usual: boolean): Rule<boolean> {
  return {
    kind: 'switch',
    wanted: 'true or false',
    usual,
    read: (value) => (typeof value === 'boolean' ? value : undefined),
  };
}

type TextRule = (written: string) => string | undefined;

export function optionalText(wanted: string, readText: TextRule = (text) => text): Rule<string | undefined> {
  return {
    kind: 'text',
    wanted,
    usual: undefined,
    read: (value) => (typeof value === 'string' ? readText(value) : undefined),
  };
}

export function textList(wanted: string, readItem: TextRule): Rule<readonly string[]> {
  const read = (value: unknown): string[] | undefined => {
    if (!Array.isArray(value)) return undefined;
    const items = value.map((item) => (typeof item === 'string' ? readItem(item) : undefined));
    return items.every((item) => item !== undefined) ? items : undefined;
  };
  return { kind: 'list', wanted, usual: [], read };
}

/** In double quotes, TOML reads the \t of "C:\tools" as a tab. */
export const asPath: TextRule = (written) => (written.trim() !== '' && !/\p{Cc}/u.test(written) ? written : undefined);
