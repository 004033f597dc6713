import { StringType } from '../../types/core-types.js';
import { defineDelegate, defineEnum } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import {
  CaptureCollectionType,
  CaptureType,
  GroupCollectionType,
  GroupType,
  MatchCollectionType,
  MatchType,
  REGEX_NAMESPACE,
} from './match-types.js';
import { RegexOptions } from './options.js';
import { RegexType } from './regex-type.js';

const RegexOptionsType = defineEnum('RegexOptions', RegexOptions, {
  doc: 'How a `Regex` reads its pattern. Join several with `|`.',
  namespace: REGEX_NAMESPACE,
  isFlags: true,
});

const MatchEvaluatorType = defineDelegate(
  'MatchEvaluator',
  [],
  () => ({ parameters: [MatchType], returnType: StringType }),
  {
    doc: 'A function that gives the replacement for a match.',
    namespace: REGEX_NAMESPACE,
  },
);

export function registerRegex(registry: Registry): void {
  registry.add(RegexType, RegexOptionsType, MatchEvaluatorType, MatchType, GroupType, CaptureType);
  registry.add(MatchCollectionType, GroupCollectionType, CaptureCollectionType);
  registry.addSignpost('RegexMatchTimeoutException', {
    message: 'A Regex has no timeout of its own.',
    hint: "Remove this catch. The run's time limit stops a slow match.",
  });
}
