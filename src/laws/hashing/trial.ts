/** Calls a hash and its equality on samples, in a sandbox of their own. */
import { Sandbox, unsupported, type StopReport, type Value } from '../../runtime';
import { INITIAL_STATE, reachOf, SampleBuilder, type Reach, type Sample } from '../../runtime/samples';
import {
  libraryType,
  resolveOperator,
  withConst,
  type Callable,
  type FunctionInstance,
  type Hashing,
  type Program,
} from '../../semantics';
import { STEPS_PER_CALL } from '../search/trial';

/** The user's function behind a callable, if there is one. */
export function functionBehind(callable: Callable, program: Program): FunctionInstance | undefined {
  if (callable.kind === 'function') return callable.instance;
  if (callable.kind !== 'operator') return undefined;
  const operand = { type: withConst(callable.operand), isLvalue: true };
  const scope = callable.operand.kind === 'class' ? callable.operand.symbol.scope : program.global;
  return resolveOperator(callable.operator, [operand, operand], scope)?.instance;
}

export function reachesOf(program: Program, ...callables: readonly Callable[]): Reach[] {
  return callables.flatMap((callable) => functionBehind(callable, program) ?? []).map(reachOf);
}

/** Built keys. An answer is absent where building or calling failed. */
export interface Keys {
  isEqual(first: number, second: number): boolean | undefined;
  hash(index: number): string | undefined;
}

type Invoke = (...args: Value[]) => Value | boolean;

export class HashTrial {
  /** The first reason why a call could not be run at all. */
  obstacle: StopReport | undefined;
  private readonly sandbox: Sandbox;
  private readonly builder: SampleBuilder;
  private readonly invokers = new Map<Callable, Invoke>();

  constructor(
    private readonly hashing: Hashing,
    program: Program,
  ) {
    // Hashes overflow on purpose.
    this.sandbox = new Sandbox(program, { budgets: { steps: STEPS_PER_CALL }, wrapsOverflow: true });
    this.builder = new SampleBuilder(this.sandbox);
  }

  build(samples: readonly Sample[]): Keys {
    const { subject, equality, hash } = this.hashing;
    this.builder.forgetObjects();
    const keys = samples.map((sample) => this.attempt(() => this.builder.build(sample, subject)));
    const call = (callable: Callable, ...indices: number[]): Value | boolean | undefined => {
      const args = indices.map((index) => keys[index]).filter((key) => key !== undefined);
      return args.length < indices.length ? undefined : this.attempt(() => this.invoker(callable)(...args));
    };
    const hashes = new Map<number, string | undefined>();
    return {
      isEqual: (first, second) => {
        const result = call(equality, first, second);
        return result === undefined ? undefined : Boolean(result);
      },
      hash: (index) => {
        if (!hashes.has(index)) hashes.set(index, numberText(call(hash, index)));
        return hashes.get(index);
      },
    };
  }

  private attempt<Result>(action: () => Result): Result | undefined {
    const attempt = this.sandbox.attempt(action);
    if (attempt.ok) return attempt.value;
    if (attempt.stop.kind === 'unsupported' || attempt.stop.kind === 'internal') this.obstacle ??= attempt.stop;
    return undefined;
  }

  private invoker(callable: Callable): Invoke {
    const invoke = this.invokers.get(callable) ?? this.compile(callable);
    this.invokers.set(callable, invoke);
    return invoke;
  }

  private compile(callable: Callable): Invoke {
    const { kit } = this.sandbox;
    switch (callable.kind) {
      case 'function': {
        const self = this.builder.prepare(callable, INITIAL_STATE);
        const caller = this.sandbox.caller(callable.instance);
        return (...args) => caller(self, ...args);
      }
      case 'operator':
        return kit.comparison(callable.operator, callable.operand);
      case 'standard-hash': {
        const hashType = libraryType('hash', [callable.operand]);
        return kit.routine([withConst(callable.operand)], (key) => kit.call(kit.construct(hashType, []), [key])).run;
      }
      case 'unknown':
        throw unsupported('this function');
    }
  }
}

function numberText(value: Value | boolean | undefined): string | undefined {
  return typeof value === 'number' || typeof value === 'bigint' ? value.toString() : undefined;
}
