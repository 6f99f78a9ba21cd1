import type { CallableState, Code, Kit, Recorder, StopReport } from '../../runtime';
import { SampleBuilder, Sandbox } from '../../runtime';
import type { Program } from '../../semantics';
import { scopeWithVariable, SIZE_T } from '../../semantics';
import type { Expression } from '../../syntax';
import type { Call } from './calls';
import { bareMethodOf, SEARCHES } from './calls';
import { makePolicies } from './policies';
import type { Subject } from './subjects';
import { containerType, elementOf, isHashed, isSort } from './subjects';

/** For one entry. A thousand random inserts, or sorting ten thousand values, take a few million. */
const STEPS_PER_ENTRY = 20_000_000;

/** One subject, alive in a sandbox, with the real bindings behind every operation. */
export class Rig {
  private readonly kit: Kit;
  private readonly builder: SampleBuilder;
  private readonly policies: readonly Code[];
  private readonly container: Code;
  private isSorted = true;

  static create(
    subject: Subject,
    program: Program,
    state: CallableState,
    recorder: Recorder,
  ): { rig: Rig; stop?: undefined } | { rig?: undefined; stop: StopReport } {
    const sandbox = new Sandbox(program, { recorder, budgets: { steps: STEPS_PER_ENTRY }, wrapsOverflow: true });
    const made = sandbox.attempt(() => new Rig(subject, sandbox, state));
    return made.ok ? { rig: made.value } : { stop: made.stop };
  }

  private constructor(
    private readonly subject: Subject,
    private readonly sandbox: Sandbox,
    state: CallableState,
  ) {
    const kit = (this.kit = sandbox.kit);
    kit.machine.span = subject.span;
    this.builder = new SampleBuilder(sandbox);
    const policies = makePolicies(subject, state, sandbox, this.builder);
    this.policies = policies.map(({ type, value }) => sandbox.variable(type, value));
    const policyTypes = policies.map(({ type }) => type);
    const type = containerType(subject, policyTypes);
    const bucketCount = isHashed(subject.kind) ? [kit.constant(SIZE_T, 0)] : [];
    const args = isSort(subject.kind) ? [] : [...bucketCount, ...this.policies];
    const value = sandbox.run(kit.construct(type, args, 'parentheses'));
    kit.bindingOf(type)?.named?.(value, subject.name);
    this.container = sandbox.variable(type, value);
  }

  /** Makes the calls and says why they stopped, if they did. `calls` may stop too. */
  perform(calls: () => readonly Call[]): StopReport | undefined {
    return this.attempt(() => {
      for (const call of calls()) this.call(call);
    });
  }

  /** A range is sorted once all its values are in. */
  finish(): StopReport | undefined {
    return this.attempt(() => this.sort());
  }

  private attempt(action: () => void): StopReport | undefined {
    const attempt = this.sandbox.attempt(action);
    return attempt.ok ? undefined : attempt.stop;
  }

  private call(call: Call): void {
    if (!call.action) return this.evaluate(call.expression);
    const type = call.action.takes === 'key' ? this.subject.key : elementOf(this.subject);
    const argument = call.argument && this.sandbox.variable(type, this.builder.build(call.argument, type));
    this.operate(call.action.name, argument ? [this.kit.moved(argument)] : []);
  }

  private evaluate(expression: Expression): void {
    const { sandbox, container, subject } = this;
    const { scope, variable } = scopeWithVariable(subject.scope, subject.name, container.type);
    const given = { variable: (symbol: unknown) => (symbol === variable ? sandbox.run(container) : undefined) };
    const method = bareMethodOf(expression);
    if (method !== undefined && expression.kind === 'call') {
      const args = expression.args.map((argument) => sandbox.compile(argument, scope, given));
      return this.operate(method, args);
    }
    this.isSorted = false;
    sandbox.execute(expression, scope, given);
  }

  /** A member function; on a range also the sort or a binary search. */
  private operate(name: string, args: readonly Code[]): void {
    const { kit, subject } = this;
    if (isSort(subject.kind) && SEARCHES.includes(name)) {
      this.sort();
      const keys = args.map((argument) => kit.owned(argument, subject.key));
      return this.algorithm(name, keys);
    }
    this.isSorted = false;
    if (name === subject.kind) this.sort();
    else this.run(() => kit.method(this.container, name, args));
  }

  private sort(): void {
    if (this.isSorted || !isSort(this.subject.kind)) return;
    this.isSorted = true;
    this.algorithm(this.subject.kind, []);
  }

  private algorithm(name: string, args: readonly Code[]): void {
    const { kit, container } = this;
    const range = ['begin', 'end'].map((end) => kit.method(container, end, []));
    this.run(() => kit.callFunction(name, [...range, ...args, ...this.policies]));
  }

  /** The operation stands in no file, so the trace and any stop point at the container. */
  private run(compile: () => Code): void {
    this.kit.machine.span = this.subject.span;
    this.sandbox.run(compile());
  }
}
