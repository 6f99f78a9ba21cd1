/** Finds two different keys, among those that a file spells out, which a set or map takes for the same. */
import { SampleReader, Sandbox, showSample, type Code, type Value } from '../runtime';
import type { Callable, Scope, Type } from '../semantics';
import type { Expression } from '../syntax';

/** A key as the file gives it: one expression, or the arguments of an `emplace`. */
export interface WrittenKey {
  readonly args: readonly Expression[];
  readonly scope: Scope;
}

export interface Collapse<Key> {
  readonly kept: Key;
  readonly keptText: string;
  readonly lost: Key;
  readonly lostText: string;
}

/** Every pair is compared; tables in source text are rarely longer. */
const MAX_KEYS = 40;

function orderOf(sandbox: Sandbox, ordering: Callable, type: Type): ((a: Value, b: Value) => boolean) | undefined {
  const { kit } = sandbox;
  if (ordering.kind === 'operator') return kit.comparison(ordering.operator, type);
  if (ordering.kind !== 'function') return undefined;
  const { instance, origin, selfType } = ordering;
  const made = origin ? sandbox.evaluate(origin.expression, origin.scope).value : undefined;
  const self =
    made ?? (selfType?.kind === 'closure' ? sandbox.closure(selfType) : selfType && kit.lifecycle(selfType).create());
  const call = sandbox.caller(instance);
  return (a, b) => Boolean(call(self, a, b));
}

function keyCode(sandbox: Sandbox, { args, scope }: WrittenKey, type: Type): Code {
  const codes = args.map((arg) => sandbox.compile(arg, scope));
  const [only] = codes;
  const converts =
    only &&
    codes.length === 1 &&
    (args[0]?.kind === 'braced' || sandbox.kit.isConvertible({ type: only.type, isLvalue: true }, type));
  return sandbox.kit.owned(converts ? only : sandbox.kit.construct(type, codes), type);
}

export function findCollapse<Key extends WrittenKey>(
  ordering: Callable,
  type: Type,
  keys: readonly Key[],
): Collapse<Key> | undefined {
  const [first, second] = keys;
  if (!first || !second) return undefined;
  const sandbox = new Sandbox(first.scope.program);
  const reader = new SampleReader(sandbox);
  const built = keys.slice(0, MAX_KEYS).flatMap((key) => {
    const attempt = sandbox.attempt(() => {
      const value = sandbox.run(keyCode(sandbox, key, type));
      const sample = reader.sampleOf(value, type);
      return sample ? [{ key, value, text: showSample(sample, type) }] : [];
    });
    return attempt.ok ? attempt.value : [];
  });
  const attempt = sandbox.attempt(() => {
    const isBefore = orderOf(sandbox, ordering, type);
    for (const [index, lost] of built.entries()) {
      const ties = ({ value, text }: typeof lost): boolean =>
        text !== lost.text && isBefore?.(value, lost.value) === false && !isBefore(lost.value, value);
      const kept = built.slice(0, index).find(ties);
      if (kept) return { kept: kept.key, keptText: kept.text, lost: lost.key, lostText: lost.text };
    }
    return undefined;
  });
  return attempt.ok ? attempt.value : undefined;
}
