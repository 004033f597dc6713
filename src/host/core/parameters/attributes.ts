import { construct, property } from '../../../types/declare.js';
import { defineAttribute } from '../../../types/define-attribute.js';
import type { Type } from '../../../types/type.js';
import { field } from '../members/field.js';
import { refuse } from '../handlers/trigger-attributes.js';

export class ParameterOptions {
  isMultiline = false;
  isFilePath = false;
  hasDivider = false;
  min = -Infinity;
  max = Infinity;

  constructor(readonly question: string) {}
}

export class Manifest {
  description: string | null = null;
  author: string | null = null;
  version: string | null = null;
  website: string | null = null;

  constructor(readonly name: string) {}
}

/** A page may show it as a link, so it must be nothing that a browser would run. */
function setWebsite(manifest: Manifest, address: string | null): void {
  if (address && !(/^https?:\/\//i.test(address) && URL.canParse(address))) {
    refuse('Website must be a web address that starts with https:// or http://.');
  }
  manifest.website = address || null;
}

const ParameterType = defineAttribute('Parameter', {
  targets: ['variable'],
  doc: "Lets tas.toml set a variable. The variable's own first value is the default.",
  members: () => [
    construct('()', "The variable's name serves as the question.", () => new ParameterOptions('')),
    construct('(string question)', 'What the streamer is asked.', (question: string) => new ParameterOptions(question)),
    field<ParameterOptions>('bool Multiline', 'Whether a form gives this text several lines.', 'isMultiline'),
    field<ParameterOptions>('bool FilePath', "Whether this text is a file's path.", 'isFilePath'),
    field<ParameterOptions>('double Min', 'The lowest number that may be set.', 'min'),
    field<ParameterOptions>('double Max', 'The highest number that may be set.', 'max'),
    field<ParameterOptions>('bool Divider', 'Whether a form draws a line below it.', 'hasDivider'),
  ],
});

const ManifestType = defineAttribute('Manifest', {
  // People leave out `script:`, and it then lands on whatever is declared first.
  targets: ['script', 'variable', 'function'],
  doc: 'Says what a script is and who made it.',
  members: () => [
    construct('(string name)', "The script's title.", (name: string) => {
      return new Manifest(name.trim() || refuse('A manifest needs a name.'));
    }),
    field<Manifest>('string? Description', 'What the script does.', 'description'),
    field<Manifest>('string? Author', 'Who made it.', 'author'),
    field<Manifest>('string? Version', 'Its version, like "1.2".', 'version'),
    property('string? Website', 'Where to read more.', ({ website }: Manifest) => website, setWebsite),
  ],
});

export const PARAMETER_ATTRIBUTES: readonly Type[] = [ParameterType, ManifestType];
