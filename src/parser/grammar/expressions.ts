import type { Span } from '../../diagnostics/source-file.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { rule, type Grammar } from '../grammar.js';
import type { Assignment, BinaryOperator, Expression, SwitchArm } from '../syntax.js';
import { initializer } from './creation.js';
import { isLambdaAhead, touches } from './gates.js';
import { lambda } from './lambdas.js';
import { bracketedList, type ListShape } from './lists.js';
import { operand } from './operands.js';
import { OperatorStack, precedenceOf } from './operators.js';
import { pattern } from './patterns.js';
import { type } from './types.js';

const ARMS: ListShape = { open: T.OpenBrace, close: T.CloseBrace, item: 'a pattern', allowsTrailingComma: true };

/** The next operator, with touching `>` joined into a shift. */
function operatorAhead(g: Grammar): string {
  const { next } = g;
  if (next.image === 'with' && g.peek(1).tokenType !== T.OpenBrace) return '';
  if (next.tokenType !== T.Greater) return next.image;
  let count = 1;
  while (count < 3 && g.peek(count).tokenType === T.Greater && touches(g.peek(count - 1), g.peek(count))) count++;
  return '>'.repeat(count);
}

const binaryOperator = rule('binaryOperator', (g): BinaryOperator => {
  const operator = operatorAhead(g);
  let written = g.take(T.BinaryOperator).image;
  g.many(1, { GATE: () => written !== operator, DEF: () => (written += g.take(T.Greater).image) });
  // `a ?? b ?? c` leans right, so each one is a level.
  if (operator === '??') g.enter();
  return operator as BinaryOperator;
});

const switchArm = rule('switchArm', (g): SwitchArm => {
  const first = g.next;
  const tested = pattern(g);
  const guard = g.option(1, {
    GATE: () => g.atWord('when'),
    DEF: () => {
      g.take(T.Identifier);
      // Not a whole expression, or `when ready => 1` would be a lambda.
      return operation(g);
    },
  });
  g.take(T.Arrow);
  return { pattern: tested, guard, value: expression(g), span: g.spanFrom(first) };
});

/** The operators whose right side is not just an operand. */
const specialOperation = rule('specialOperation', (g, stack?: OperatorStack): Expression => {
  const subject = stack?.operandFor(g.next.image) as Expression;
  const span = (): Span => ({ start: subject?.span.start, end: g.previous.span.end });
  return g.or<Expression>(1, [
    {
      ALT: () => {
        g.take(K.is);
        return { kind: 'is', operand: subject, pattern: pattern(g, precedenceOf('<<')), span: span() };
      },
    },
    {
      ALT: () => {
        g.take(K.as);
        return { kind: 'as', operand: subject, type: type(g, true), span: span() };
      },
    },
    {
      ALT: () => {
        g.take(K.switch);
        return { kind: 'switch', subject, arms: g.leave(g.enter(), bracketedList(g, ARMS, switchArm)), span: span() };
      },
    },
    {
      ALT: () => {
        g.take(T.DotDot);
        return { kind: 'range', from: subject, to: g.option(1, () => operand(g)), span: span() };
      },
    },
    {
      ALT: () => {
        g.take(T.Identifier);
        return { kind: 'with', target: subject, initializer: initializer(g), span: span() };
      },
    },
  ]);
});

function isOperatorAhead(g: Grammar, loosest: number): boolean {
  // After a forgotten `;`, `switch (x)` is the next statement.
  if (g.at(K.switch) && g.peek(1).tokenType === T.OpenParen) return false;
  return precedenceOf(operatorAhead(g)) >= loosest;
}

/** Operands joined by operators, down to a precedence. */
function operatorChain(g: Grammar, loosest: number): Expression {
  const level = g.state.nesting;
  const stack = new OperatorStack(operand(g));
  g.many(10, {
    GATE: () => isOperatorAhead(g, loosest),
    DEF: () => {
      g.state.links++;
      const special = g.prefer(10, () => specialOperation(g, stack));
      if (special) stack.current = special;
      else stack.push(binaryOperator(g), operand(g));
    },
  });
  return g.leave(level, g.RECORDING_PHASE ? stack.current : stack.finish());
}

/** An expression short of a conditional, an assignment or a lambda. The setting is its loosest operator. */
export const operation = rule('operation', (g, loosest: number = 0): Expression => operatorChain(g, loosest));

function conditional(g: Grammar, first: Token, condition: Expression): Expression {
  g.take(T.Question);
  g.state.awaitedColons++;
  const whenTrue = nestedExpression(g);
  g.state.awaitedColons--;
  if (g.next.reading?.format !== undefined) {
    const hint = 'Put round brackets around the choice: `{(condition ? ifTrue : ifFalse)}`.';
    g.report.mistake('unexpected', g.spanFrom(first), 'In the braces of a text, this `:` starts a format.', hint);
  }
  g.take(T.Colon, '`:`', 'A choice is written `condition ? ifTrue : ifFalse`.');
  return { kind: 'conditional', condition, whenTrue, whenFalse: nestedExpression(g), span: g.spanFrom(first) };
}

function assignment(g: Grammar, first: Token, target: Expression, sign: Token): Expression {
  const operator = (sign.image.slice(0, -1) || undefined) as Assignment['operator'];
  return { kind: 'assignment', operator, target, value: nestedExpression(g), span: g.spanFrom(first) };
}

export const expression = rule('expression', (g): Expression => {
  const shortFunction = g.prefer(2, { GATE: () => isLambdaAhead(g), DEF: () => lambda(g) });
  if (shortFunction) return shortFunction;
  const first = g.next;
  const left = operatorChain(g, 0);
  const whole = g.option(1, () =>
    g.or<Expression>(2, [
      { ALT: () => conditional(g, first, left) },
      { ALT: () => assignment(g, first, left, g.take(T.Assign)) },
      { ALT: () => assignment(g, first, left, g.take(T.CompoundAssign)) },
    ]),
  );
  return whole ?? left;
});

/** An expression within another, which counts towards the nesting limit. */
export function nestedExpression(g: Grammar): Expression {
  return g.leave(g.enter(), expression(g));
}
