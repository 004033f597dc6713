import { meter } from '../../runtime/meter.js';
import { method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { toLower, toUpper } from '../text/letter-case.js';
import { JSON_NAMESPACE } from './json-node.js';
import type { NamingPolicy } from './json-options.js';

class Policy implements NamingPolicy {
  constructor(readonly convert: (name: string) => string) {}
}

/** In `URLValue`, the `V` starts the next word. */
const camelCased = (name: string): string => name.replace(/^\p{Lu}(?:\p{Lu}(?=\p{Lu}| |$))*/u, toLower);

function separated(separator: string, changeCase: (text: string) => string): NamingPolicy {
  return new Policy((name) => {
    const betweenWords =
      /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=[\p{L}\p{Nd}]) +(?=[\p{L}\p{Nd}])/gu;
    return changeCase(name.replace(betweenWords, separator));
  });
}

export const CAMEL_CASE: NamingPolicy = new Policy(camelCased);
export const SNAKE_CASE = separated('_', toLower);
export const KEBAB_CASE = separated('-', toLower);

export const JsonNamingPolicyType = defineClass('JsonNamingPolicy', {
  doc: 'A way to write the names of members in JSON.',
  namespace: JSON_NAMESPACE,
  instanceOf: Policy,
  members: () => [
    ...Object.entries({
      CamelCase: CAMEL_CASE,
      SnakeCaseLower: SNAKE_CASE,
      SnakeCaseUpper: separated('_', toUpper),
      KebabCaseLower: KEBAB_CASE,
      KebabCaseUpper: separated('-', toUpper),
    }).map(([name, policy]) => {
      const doc = `\`UserName\` becomes \`${policy.convert('UserName')}\`.`;
      return property(`static JsonNamingPolicy ${name}`, doc, () => policy);
    }),
    method('string ConvertName(string name)', 'The name as this policy writes it.', (policy: Policy, name: string) => {
      meter.allocateString(2 * name.length);
      return policy.convert(name);
    }),
  ],
});
