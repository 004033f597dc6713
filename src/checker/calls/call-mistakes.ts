// Explains why no overload takes the arguments of a call.
import type { Span } from '../../diagnostics/source-file.js';
import { adviseClosest } from '../../diagnostics/suggest.js';
import { DoubleType, IntType, ObjectType } from '../../types/core-types.js';
import { CONSTRUCTOR, describeMethod, INDEXER } from '../../types/members.js';
import { modifierFix } from '../advice/call-advice.js';
import { mismatchAdvice } from '../advice/mismatch-advice.js';
import type { Context } from '../context/context.js';
import { type Attempt, isByReference, type Obstacle } from '../fitting/applicability.js';
import { aOrAn, describeOperand } from '../fitting/mismatch.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';

type ArgumentObstacle = Obstacle & { index: number };

const MOST_OVERLOADS_SHOWN = 4;

/** How far an attempt got before its obstacle. */
function progress({ obstacle, arguments: args, method, targets }: Attempt): number {
  if (obstacle?.kind === 'type' || obstacle?.kind === 'modifier') {
    const { value, modifier } = args[obstacle.index];
    if (modifier === 'this') return -1000;
    const isLambda = value.kind === 'flexible' && value.asFunction !== undefined;
    // Of all the kinds of number that an `object` may hold, these are the likeliest.
    const isUsualCast = value.type === ObjectType && [IntType, DoubleType].includes(targets[obstacle.index]);
    return 100 + obstacle.index - (isLambda ? 0.5 : 0) + (isUsualCast ? 0.25 : 0);
  }
  if (obstacle?.kind === 'inference' || obstacle?.kind === 'constraint') return 50;
  return -Math.abs(method.parameters.length - args.length);
}

function nameOf({ method, substitution }: Attempt): string {
  if (method.name === INDEXER) return 'These brackets';
  return method.name === CONSTRUCTOR ? `\`new ${method.returnType.substitute(substitution)}\`` : `\`${method.name}\``;
}

export function signatureText({ method, substitution }: Attempt): string {
  const known = new Map([...substitution].filter(([, type]) => type !== ErrorType));
  const parameters = method.parameters.filter((parameter) => parameter.modifier !== 'this');
  return `\`${describeMethod({ ...method, parameters }, known)}\``;
}

function usageHint(attempts: readonly Attempt[]): string {
  const signatures = [...new Set(attempts.map(signatureText))];
  const more = signatures.length - MOST_OVERLOADS_SHOWN;
  return `It is ${signatures.slice(0, MOST_OVERLOADS_SHOWN).join(' or ')}${more > 0 ? `, or ${more} more` : ''}.`;
}

function reportArgument(context: Context, closest: Attempt, obstacle: ArgumentObstacle, usage: string): void {
  const { value, name, modifier, span } = closest.arguments[obstacle.index];
  const { parameters } = closest.method;
  const called = nameOf(closest);
  if (obstacle.kind === 'name') {
    const names = parameters.map((parameter) => parameter.name);
    const hint = (name && adviseClosest(name, names)) ?? usage;
    return void context.error('unknown-parameter', span, `${called} has no parameter named \`${name?.text}\`.`, hint);
  }
  if (obstacle.kind === 'repeated') {
    return void context.error('repeated-argument', span, `${called} is given this parameter twice.`, usage);
  }
  const parameter = parameters[closest.positions[obstacle.index]];
  if (obstacle.kind === 'modifier') {
    const needs = isByReference(parameter.modifier) ? `needs \`${parameter.modifier}\`` : `takes no \`${modifier}\``;
    const fix = modifierFix(context, span, isByReference(parameter.modifier) ? parameter.modifier : undefined);
    return void context.error('argument-modifier', span, `${called} ${needs} before this argument.`, {
      hint: usage,
      fix,
    });
  }
  const target = closest.targets[obstacle.index];
  const verb = closest.method.name === INDEXER ? 'need' : 'needs';
  const role = modifier === 'this' ? 'before the dot' : `for \`${parameter.name}\``;
  const message = `${called} ${verb} ${aOrAn(target)} ${role}, but this is ${describeOperand(value)}.`;
  context.error(
    'type-mismatch',
    value.span,
    message,
    (modifier ? undefined : mismatchAdvice(context, value, target)) ?? usage,
  );
}

function reportObstacle(context: Context, closest: Attempt, obstacle: Obstacle, span: Span, usage: string): void {
  const called = nameOf(closest);
  const report = (code: string, message: string, hint = usage): void => void context.error(code, span, message, hint);
  switch (obstacle.kind) {
    case 'tooMany':
      return report('argument-count', `${called} cannot take this many arguments.`);
    case 'missing': {
      const { type, name } = obstacle.parameter;
      return report(
        'argument-count',
        `${called} needs ${aOrAn(type.substitute(closest.substitution))} for \`${name}\`.`,
      );
    }
    case 'typeArgumentCount':
      return report('type-argument-count', `${called} has the wrong number of types between \`<\` and \`>\`.`);
    case 'inference': {
      const example = `${closest.method.name}<${closest.method.typeParameters.map(() => 'int').join(', ')}>(…)`;
      const hint = `Check the arguments, or name the type, as in \`${example}\`. ${usage}`;
      return report('cannot-infer', `There is no telling which type ${called} should work with here.`, hint);
    }
    case 'constraint': {
      const { typeParameter } = obstacle;
      const argument = typeParameter.substitute(closest.substitution);
      return report('constraint', `${called} does not allow \`${argument}\` as its \`${typeParameter}\`.`);
    }
    default:
      return reportArgument(context, closest, obstacle, usage);
  }
}

/** Gives the attempt that came closest. */
export function reportFailedCall(context: Context, attempts: readonly Attempt[], span: Span): Attempt {
  const ranked = attempts.toSorted((a, b) => progress(b) - progress(a));
  const [closest] = ranked;
  const { diagnostics } = context.at;
  const errorsBefore = diagnostics.length;

  // Lambdas have not been checked for good yet, and a mistake inside one is the likelier cause.
  for (const [index, { value }] of closest.arguments.entries()) {
    if (value.kind !== 'flexible') continue;
    const target = closest.targets[index] ?? ErrorType;
    const isWorthTrying = value.asFunction?.parameterCount !== undefined && target.kind === 'delegate';
    value.as(isWorthTrying || value.itemTypes ? target : ErrorType);
  }
  const isExplained = diagnostics.slice(errorsBefore).some(({ severity }) => severity === 'error');
  // A broken argument leaves a type argument unknown, or picks the wrong overload as the closest.
  const dependsOnInference = ranked.some(({ method }) => method.typeParameters.length > 0);
  const mayBeKnockOn = dependsOnInference && closest.arguments.some(({ value }) => isBroken(value.type));
  if (closest.obstacle && !isExplained && !mayBeKnockOn) {
    reportObstacle(context, closest, closest.obstacle, span, usageHint(ranked));
  }
  return closest;
}
