import { declaredBy, LONG } from '../../semantics';
import type { Block, Condition, IfStatement, Node, Span, Statement, SwitchStatement } from '../../syntax';
import { descendants, isExpression } from '../../syntax';
import type { Code, Evaluate, Frame } from '../binding/code';
import { illFormed, unsupported } from '../machine/stop';
import { condition, converted } from '../operations/conversion';
import { promoted } from '../operations/scalar-operators';
import { integerTypeOf } from '../operations/types';
import { wrapperFor } from '../values/integers';
import type { Integer, Value } from '../values/value';
import { compilingAt, type Context, deferringErrors, inside } from './context';
import { compileTry } from './exceptions';
import { compileConstant, compileEffect, compileExpression, compileTest } from './expressions';
import {
  BREAK,
  type Completion,
  CONTINUE,
  effectStatement,
  type Execute,
  FIRST_LABEL,
  fullExpression,
  NORMAL,
  NOTHING,
  scoped,
  sequence,
} from './flow';
import { declareLocal } from './locals';
import { compileLoop, compileRangeFor } from './loops';
import { variableCode } from './names';
import { compileReturn } from './returns';

export function compileStatement(context: Context, statement: Statement): Execute {
  return deferringErrors(
    () => compilingAt(context.machine, statement.span, () => compileKind(context, statement)),
    (error) => context.body.returns?.noteFailure(statement, error),
  );
}

function compileKind(context: Context, statement: Statement): Execute {
  switch (statement.kind) {
    case 'block':
      return compileBlock(context, statement);
    case 'expression':
      return effectStatement(context.machine, statement.span, compileEffect(context, statement.expression));
    case 'variable':
      return declareLocal(context, statement);
    case 'if':
      return compileIf(inside(context, statement), statement);
    case 'loop':
      return compileLoop(inside(context, statement), statement);
    case 'range-for':
      return compileRangeFor(inside(context, statement), statement);
    case 'switch':
      return compileSwitch(inside(context, statement), statement);
    case 'try':
      return compileTry(context, statement);
    case 'return':
      return compileReturn(context, statement);
    case 'break':
      return () => BREAK;
    case 'continue':
      return () => CONTINUE;
    case 'goto': {
      const label = labelNumber(context, statement.label);
      return () => {
        context.machine.span = statement.span;
        return label;
      };
    }
    case 'unreadable':
      throw unsupported(`this statement (${statement.reason})`);
    default:
      return NOTHING;
  }
}

export function compileBlock(outer: Context, block: Block): Execute {
  const context = inside(outer, block);
  const { statements } = block;
  const hasLabels = statements.some(({ kind }) => kind === 'label');
  const run = hasLabels ? jumpable(context, statements) : undefined;
  const execute: Execute = run
    ? (frame) => run(frame, 0)
    : sequence(statements.map((each) => compileStatement(context, each)));
  return statements.some(({ kind }) => kind === 'variable') ? scoped(context.machine, block.span, execute) : execute;
}

function labelNumber({ body: { labels } }: Context, label: string): Completion {
  if (!labels.includes(label)) labels.push(label);
  return FIRST_LABEL + labels.indexOf(label);
}

/** Statements that can be entered at any index, and that take the `goto`s to their own labels. */
function jumpable(context: Context, statements: readonly Statement[]): (frame: Frame, start: number) => Completion {
  const { machine } = context;
  const steps = statements.map((statement) => compileStatement(context, statement));
  const targets = new Map(
    statements.flatMap((each, index) => (each.kind === 'label' ? [[labelNumber(context, each.label), index]] : [])),
  );
  return (frame, start) => {
    const marks: number[] | undefined = targets.size > 0 ? [] : undefined;
    for (let index = start, step = steps[index]; step; step = steps[++index]) {
      if (marks) marks[index] = machine.cleanups.length;
      const completion = step(frame);
      if (completion === NORMAL) continue;
      const target = targets.get(completion);
      if (target === undefined) return completion;
      machine.spend(1);
      // A jump backwards ends the lives of the variables declared since the label.
      if (target < index) machine.unwind(marks?.[target] ?? machine.cleanups.length);
      index = target - 1;
    }
    return NORMAL;
  };
}

/** Runs the statements of an `if (setup; …)`, `for` or `switch` and then the rest, in one scope. */
export function withSetup(
  context: Context,
  { setup, span, condition: head }: { setup: readonly Statement[]; span: Span; condition?: Condition },
  compileRest: () => Execute,
): Execute {
  const execute = sequence([...setup.map((statement) => compileStatement(context, statement)), compileRest()]);
  return setup.length > 0 || head?.kind === 'variable' ? scoped(context.machine, span, execute) : execute;
}

/** Evaluates a condition, declaring its variable if it has one. */
function evaluating<Result>(
  context: Context,
  head: Condition,
  read: (code: Code) => Evaluate<Result>,
): Evaluate<Result> {
  const { machine, scope } = context;
  if (head.kind !== 'variable') return fullExpression(machine, head.span, read(compileExpression(context, head)));
  const declare = declareLocal(context, head);
  const value = read(variableCode(context, declaredBy(head, scope)));
  return (frame) => (declare(frame), value(frame));
}

export function compileCondition(context: Context, head: Condition): Evaluate<boolean> {
  return evaluating(context, head, (code) =>
    head.kind === 'variable' ? condition(context.machine, code) : compileTest(context, head, code),
  );
}

function compileIf(context: Context, statement: IfStatement): Execute {
  const { condition: head, whenTrue, whenFalse } = statement;
  const branch = (taken: Statement | undefined): Execute => (taken ? compileStatement(context, taken) : NOTHING);
  return withSetup(context, statement, () => {
    if (statement.isConstexpr && head.kind !== 'variable')
      return branch(compileConstant(context, head) === 0 ? whenFalse : whenTrue);
    const test = compileCondition(context, head);
    const [first, second] = [branch(whenTrue), branch(whenFalse)];
    if (second === NOTHING) return (frame) => (test(frame) ? first(frame) : NORMAL);
    return (frame) => (test(frame) ? first(frame) : second(frame));
  });
}

function compileSwitch(outer: Context, statement: SwitchStatement): Execute {
  const { machine } = outer;
  const { statements } = statement.body;
  const isNested = (node: Node): boolean => node.kind !== 'switch' && !isExpression(node);
  const inner = statements.filter(({ kind }) => kind !== 'case').flatMap((each) => descendants(each, isNested));
  if (inner.some(({ kind }) => kind === 'case')) throw unsupported('a `case` label inside a nested block');
  return withSetup(outer, statement, () => {
    const context = inside(outer, statement.body);
    const starts = new Map<Value | undefined, number>();
    const selector = evaluating(outer, statement.condition, (code) => {
      const type = integerTypeOf(
        code.type.kind === 'class' || code.type.kind === 'library' ? LONG : promoted(code.type),
      );
      if (!type) throw illFormed('A `switch` needs an integer or an enumeration.');
      const wrap = wrapperFor(type);
      statements.forEach((each, index) => {
        if (each.kind === 'case')
          starts.set(each.value && wrap(compileConstant(context, each.value) as Integer), index);
      });
      return converted(machine, code, type).value;
    });
    const run = jumpable(context, statements);
    const fallback = starts.get(undefined) ?? statements.length;
    return scoped(machine, statement.body.span, (frame) => {
      const completion = run(frame, starts.get(selector(frame)) ?? fallback);
      return completion === BREAK ? NORMAL : completion;
    });
  });
}
