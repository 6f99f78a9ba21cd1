/** A function instance as something to call. Its body is compiled at the first call, or when its type is needed. */
import type { FunctionInstance, Type } from '../../semantics';
import { closureType, settleReturnType } from '../../semantics';
import type { Span } from '../../syntax';
import { type Code, Frame } from '../binding/code';
import { defaultedComparison } from '../classes/defaulted-comparison';
import type { Machine } from '../machine/machine';
import { perMachine } from '../machine/memo';
import { illFormed, Stop, Thrown, undefinedBehaviour, unsupported } from '../machine/stop';
import { owned } from '../operations/conversion';
import { slotVariable } from '../operations/routine';
import { isNoexcept, quoted } from '../operations/types';
import type { Pointer } from '../values/storage';
import type { Struct } from '../values/struct';
import type { Cell, Value } from '../values/value';
import { compileMemberInitializers } from './constructors';
import { compilingAt, type Context, deferringErrors, detachedContext, memberContext } from './context';
import { uncaught } from './exceptions';
import { compileExpression } from './expressions';
import { type Completion, type Execute, FIRST_LABEL, RETURN } from './flow';
import { declareCaptures } from './lambdas';
import { Returns } from './returns';
import { compileBlock } from './statements';

const FRAME_GONE = 'it leads to a local variable of a function that has returned';

export class CompiledFunction {
  /** Sees each call before it runs. */
  watcher: ((frame: Frame) => void) | undefined = undefined;
  private readonly returns: Returns;
  private execute: Execute | undefined = undefined;
  private blankCells: Cell[] = [];
  private labels: readonly string[] = [];
  private isCompiling = false;

  constructor(
    private readonly machine: Machine,
    private readonly instance: FunctionInstance,
  ) {
    this.returns = new Returns(instance);
  }

  get resultType(): Type {
    if (this.returns.type) return this.returns.type;
    if (this.isCompiling)
      throw illFormed(`\`${this.instance.symbol.name}\` is called before its return type has been deduced.`);
    if (!this.execute) this.compile();
    const type = this.returns.finish();
    settleReturnType(this.instance, type);
    return type;
  }

  /** The cells of a new frame, for the caller to put the arguments in. */
  newCells(): Cell[] {
    if (!this.execute) this.compile();
    return this.blankCells.slice();
  }

  invoke(cells: Cell[], self: Pointer | null): Value {
    const { machine } = this;
    const { span } = machine;
    machine.spend(1);
    if (++machine.depth > machine.budgets.depth) throw tooDeep(machine.budgets.depth);
    const frame = new Frame(cells, self);
    this.watcher?.(frame);
    const completion = (this.execute as Execute)(frame);
    if (completion !== RETURN) this.checkEnding(completion, frame);
    frame.release(FRAME_GONE);
    machine.depth--;
    machine.span = span;
    return frame.result;
  }

  private checkEnding(completion: Completion, frame: Frame): void {
    if (completion >= FIRST_LABEL)
      throw unsupported(`a \`goto\` into a nested block, to \`${this.labels[completion - FIRST_LABEL]}\``);
    const { symbol, declaration } = this.instance;
    if (this.returns.type === undefined || this.returns.type.kind === 'void') return;
    frame.result = 0;
    if (symbol.name === 'main' && !symbol.owner) return;
    const subject = symbol.lambda ? 'The lambda' : `\`${symbol.name}\``;
    const stop = undefinedBehaviour(
      'missing-return',
      `${subject} ends without returning a value of type ${quoted(this.returns.type)}.`,
    );
    stop.span = closingBrace(declaration.span);
    throw stop;
  }

  private compile(): void {
    const { machine, instance } = this;
    const context = memberContext(machine, instance.scope);
    const { body } = context;
    body.returns = this.returns;
    this.isCompiling = true;
    try {
      this.execute = deferringErrors(
        () => compilingAt(machine, instance.declaration.name.span, () => compileBody(context, instance, this.returns)),
        (error) => this.returns.fail(error),
      );
    } finally {
      this.isCompiling = false;
    }
    this.blankCells = Array.from({ length: body.slotCount }, (): Cell => undefined);
    this.labels = body.labels;
  }
}

export const compiledFunction = perMachine(
  (machine, instance: FunctionInstance) => new CompiledFunction(machine, instance),
);

export function tooDeep(depth: number): Stop {
  const message = `Calls are nested ${depth.toLocaleString('en-US')} deep, which is more than the simulator can follow here. Does the recursion have no end?`;
  return new Stop({ kind: 'budget', what: 'depth' }, message);
}

function closingBrace(span: Span): Span {
  return span.fromMacro ? span : { ...span, start: span.end - 1 };
}

function compileBody(context: Context, instance: FunctionInstance, returns: Returns): Execute {
  const { machine, body } = context;
  const { symbol, declaration } = instance;
  const parameters = instance.parameters.map((parameter, index) => {
    const type = instance.parameterTypes[index] as Type;
    const code = slotVariable(type, body.slotCount++, parameter.name);
    body.variables.set(parameter, code);
    if (type.kind !== 'reference') body.ownVariables.add(parameter);
    return code;
  });
  if (symbol.lambda) {
    body.self = undefined;
    declareCaptures(context, closureType(symbol.lambda, symbol.scope.parent ?? symbol.scope));
  }
  if (declaration.definedAs === 'default') return defaultedBody(context, symbol.name, parameters, returns);
  if (!declaration.body) return missingBody(instance);
  if (declaration.isVariadic && declaration.parameters.length > 0)
    throw unsupported('a function with C-style variadic arguments');
  const isConstructor = declaration.role === 'constructor' && symbol.owner !== undefined;
  const initialize = isConstructor ? compileMemberInitializers(context, instance, symbol.owner) : undefined;
  const block = compileBlock(context, declaration.body);
  const execute: Execute = !initialize
    ? block
    : (frame) => {
        const mark = machine.cleanups.length;
        initialize(frame, frame.object as Struct);
        const completion = block(frame);
        if (machine.cleanups.length > mark) machine.cleanups.length = mark;
        return completion;
      };
  return isNoexcept(instance) ? withoutExceptions(machine, execute) : execute;
}

function withoutExceptions(machine: Machine, execute: Execute): Execute {
  return (frame) => {
    try {
      return execute(frame);
    } catch (error) {
      throw error instanceof Thrown ? uncaught(machine, error, 'it leaves a `noexcept` function') : error;
    }
  };
}

/** The stop is raised at the call, which is where the user can do something about it. */
function missingBody({ symbol, declaration }: FunctionInstance): Execute {
  return () => {
    if (declaration.definedAs === 'delete') throw illFormed(`This calls \`${symbol.name}\`, which is deleted.`);
    if (declaration.definedAs === 'pure')
      throw undefinedBehaviour('precondition', `The pure virtual function \`${symbol.name}\` is called.`);
    throw unsupported(`\`${symbol.name}\`, which is declared but not defined in the files that it has read`);
  };
}

function defaultedBody(
  { machine, body }: Context,
  name: string,
  parameters: readonly Code[],
  returns: Returns,
): Execute {
  const [left, right] = parameters.length === 1 ? [body.self, ...parameters] : parameters;
  if (!left || !right) throw unsupported(`this call of the defaulted \`${name}\``);
  const comparison = defaultedComparison(machine, name.slice('operator'.length), left, right);
  const { value } = owned(machine, comparison, (returns.type ??= comparison.type));
  return (frame) => {
    frame.result = value(frame);
    return RETURN;
  };
}

export function defaultArgument(
  machine: Machine,
  { symbol, declaration, scope }: FunctionInstance,
  index: number,
): Code {
  const written = symbol.declaration.parameters[index]?.defaultValue ?? declaration.parameters[index]?.defaultValue;
  if (!written) throw illFormed(`\`${symbol.name}\` is called with too few arguments.`);
  return compileExpression(detachedContext(machine, scope.parent ?? scope), written);
}
