// Spots the parts of C# that scripts do not have, and passes over them with one message each.
import { K, T } from '../lexer/tokens.js';
import type { Grammar } from './grammar.js';
import { skipConstruct, skipRestOfExpression } from './recovery.js';
import type { Feature } from './signposts.js';
import type { Invalid } from './syntax.js';

function isPointerType(g: Grammar): boolean {
  return g.at(T.TypeWord) && g.peek(1).image.startsWith('*');
}

function statementFeature(g: Grammar): Feature | undefined {
  const second = g.peek(1);
  switch (g.next.image) {
    case 'fixed':
      return 'unsafe';
    case '*':
      return g.report.hasMet('unsafe') ? 'unsafe' : undefined;
    case 'unsafe':
      return second.tokenType === T.OpenBrace ? 'unsafe' : undefined;
    default:
      return undefined;
  }
}

function declarationFeature(g: Grammar): Feature | undefined {
  const second = g.peek(1);
  switch (g.next.image) {
    case 'ref':
      return second.tokenType === K.struct ? undefined : 'refLocal';
  }
  return isPointerType(g) ? 'unsafe' : undefined;
}

function skipFeature(g: Grammar, feature: Feature | undefined): Invalid | undefined {
  if (!feature) return undefined;
  g.report.unsupported(feature, g.next.span);
  return skipConstruct(g);
}

export function skipUnsupportedDeclaration(g: Grammar): Invalid | undefined {
  return skipFeature(g, declarationFeature(g));
}

export function skipUnsupportedStatement(g: Grammar): Invalid | undefined {
  return skipFeature(g, statementFeature(g) ?? declarationFeature(g));
}

function valueFeature(g: Grammar): Feature | undefined {
  switch (g.next.image) {
    case 'stackalloc':
      return 'unsafe';
    case '&':
    case '*': {
      const touchesName = g.peek(1).tokenType === T.Identifier && g.peek(1).span.start === g.next.span.end;
      return g.report.hasMet('unsafe') || (touchesName && g.previous.tokenType === T.Assign) ? 'unsafe' : undefined;
    }
    default:
      return undefined;
  }
}

export function isUnsupportedValue(g: Grammar): boolean {
  return valueFeature(g) !== undefined;
}

export function skipUnsupportedValue(g: Grammar): Invalid | undefined {
  const first = g.next;
  const feature = valueFeature(g);
  if (!feature) return undefined;
  g.report.unsupported(feature, first.span);
  skipRestOfExpression(g, true);
  return g.invalidFrom(first);
}
