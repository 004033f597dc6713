import type { Feature } from '../../core/feature.js';
import { PROGRAM_ANSWER } from './answers.js';
import { PROGRAM_START } from './effects.js';
import { Programs, ProgramsType } from './programs.js';
import { ProgramResultType } from './result.js';
import { ALLOWED_PROGRAMS, PROGRAM_LIMITS } from './settings.js';

export const PROGRAMS: Feature = {
  types: [ProgramResultType],
  services: { programs: ProgramsType },
  effects: [PROGRAM_START],
  answers: [PROGRAM_ANSWER],
  settings: [ALLOWED_PROGRAMS, PROGRAM_LIMITS],
  state: [Programs],
};
