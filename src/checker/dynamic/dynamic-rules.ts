import type { DynamicRules } from '../context/context.js';
import { dynamicCall } from './dynamic-calls.js';
import { convertLate, dynamicBinary, dynamicUnary } from './dynamic-operators.js';
import { dynamicElement, dynamicMember } from './dynamic-places.js';

export const DYNAMIC_RULES: DynamicRules = {
  member: dynamicMember,
  element: dynamicElement,
  call: dynamicCall,
  convert: convertLate,
  binary: dynamicBinary,
  unary: dynamicUnary,
};
