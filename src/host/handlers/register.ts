import type { Type } from '../../types/type.js';
import { EventType, TriggerType } from './event-type.js';
import { RULE_ATTRIBUTES } from './rule-attributes.js';
import { TRIGGER_ATTRIBUTES } from './trigger-attributes.js';

export const HANDLER_TYPES: readonly Type[] = [EventType, TriggerType, ...TRIGGER_ATTRIBUTES, ...RULE_ATTRIBUTES];
