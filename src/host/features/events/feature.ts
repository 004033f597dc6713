import type { Type } from '../../../types/type.js';
import { EventType, TriggerType } from './event-type.js';
import { RULE_ATTRIBUTES } from '../../core/handlers/rule-attributes.js';
import { TRIGGER_ATTRIBUTES } from '../../core/handlers/trigger-attributes.js';

export const HANDLER_TYPES: readonly Type[] = [EventType, TriggerType, ...TRIGGER_ATTRIBUTES, ...RULE_ATTRIBUTES];
