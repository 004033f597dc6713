import type { Manifest } from './attributes.js';
import type { ScriptCopy } from './copies.js';
import type { Parameter, ParameterKind, PlainValue } from './parameter.js';
import type { Setup } from './set-up.js';

/** All that a form needs for one field. */
export interface ParameterDescription {
  readonly name: string;
  readonly type: ParameterKind;
  readonly question: string;
  /** Absent until the script has run its initialisers. */
  readonly default?: PlainValue | null;
  /** What the script started with: the value in tas.toml, or else the default. */
  readonly value?: PlainValue | null;
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly isMultiline: boolean;
  readonly isFilePath: boolean;
  readonly hasDivider: boolean;
}

export interface ScriptDescription {
  /** As in `Bot.statuses`. */
  readonly name: string;
  readonly file: string;
  /** A binding has one of these two. */
  readonly command?: string;
  readonly button?: string;
  readonly manifest?: Readonly<Manifest>;
  readonly parameters: readonly ParameterDescription[];
}

const ifFinite = (limit: number): number | undefined => (Number.isFinite(limit) ? limit : undefined);

function describeParameter(parameter: Parameter, { values, defaults }: Setup): ParameterDescription {
  const { name, kind, choices, options } = parameter;
  const { question, isMultiline, isFilePath, hasDivider } = options;
  return {
    name,
    type: kind,
    question: question.trim() || name,
    default: defaults.get(parameter),
    value: values.has(parameter) ? parameter.toPlain(values.get(parameter)) : defaults.get(parameter),
    choices,
    min: ifFinite(parameter.min),
    max: ifFinite(parameter.max),
    isMultiline,
    isFilePath,
    hasDivider,
  };
}

export function describeScript({ name, fileName, binding }: ScriptCopy, setup: Setup | undefined): ScriptDescription {
  return {
    name,
    file: fileName,
    command: binding?.trigger?.key,
    button: binding?.trigger?.label,
    manifest: setup?.manifest && { ...setup.manifest },
    parameters: setup?.parameters.map((parameter) => describeParameter(parameter, setup)) ?? [],
  };
}
