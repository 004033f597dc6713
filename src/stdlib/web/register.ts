import type { Registry } from '../../types/registry.js';
import { NameValuesType } from './name-values.js';
import { UriBuilderType } from './uri-builder.js';
import { URI_TYPES } from './uri-type.js';
import { WEB_UTILITY_TYPES } from './web-utilities.js';

export function registerWeb(registry: Registry): void {
  registry.add(...URI_TYPES, UriBuilderType, NameValuesType, ...WEB_UTILITY_TYPES);
}
