// Whether the end of a statement can be reached.
import { isConstant } from './build.js';
import type { Expression, Jump, Statement } from './tree.js';

const alwaysThrows = ({ kind }: Expression): boolean => kind === 'throw' || kind === 'rethrow';

/** Whether it holds a `break` or `continue` that leaves it. */
function jumpsOut(statement: Statement | undefined, kind: Jump['kind']): boolean {
  const inner = (part: Statement | undefined): boolean => jumpsOut(part, kind);
  switch (statement?.kind) {
    case 'block':
      return statement.statements.some(inner);
    case 'if':
      return inner(statement.then) || inner(statement.otherwise);
    case 'labeled':
      return statement.sections.some(inner);
    case 'switch':
      return kind === 'continue' && statement.sections.some(inner);
    case 'try':
      return inner(statement.body) || statement.catches.some(({ body }) => inner(body));
    default:
      return statement?.kind === kind;
  }
}

export function canComplete(statement: Statement): boolean {
  switch (statement.kind) {
    case 'block':
      return statement.statements.every(canComplete);
    case 'evaluate':
      return !alwaysThrows(statement.expression);
    case 'if': {
      const { condition, then, otherwise } = statement;
      if (!isConstant(condition, false) && canComplete(then)) return true;
      return !isConstant(condition, true) && (!otherwise || canComplete(otherwise));
    }
    case 'loop': {
      const { condition, testsFirst, body } = statement;
      const reachesTest = testsFirst || canComplete(body) || jumpsOut(body, 'continue');
      return (reachesTest && !isConstant(condition, true)) || jumpsOut(body, 'break');
    }
    case 'foreach':
    case 'yield':
      return true;
    case 'labeled':
      // Some `goto` leads to each section but the first.
      return canComplete(statement.sections[statement.sections.length - 1]);
    case 'switch': {
      const alwaysMatches = statement.cases.some(({ test }) =>
        isConstant(test.kind === 'sequence' ? test.result : test, true),
      );
      return !alwaysMatches || statement.sections.some((section) => canComplete(section) || jumpsOut(section, 'break'));
    }
    case 'try': {
      const bodies = [statement.body, ...statement.catches.map(({ body }) => body)];
      return bodies.some(canComplete) && (!statement.finally || canComplete(statement.finally));
    }
    default:
      return false;
  }
}
