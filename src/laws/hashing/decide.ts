/** Searches for equal keys that hash differently, and for an equality that is no equivalence. */
import {
  canSample,
  flatten,
  INITIAL_STATE,
  nestedPartsOf,
  partsOf,
  SampleGenerator,
  showSample,
  type Palette,
  type Reach,
  type Sample,
} from '../../runtime';
import { allFields, sitesOf, typeText, variableType, type Hashing, type Program, type Type } from '../../semantics';
import { descendants } from '../../syntax';
import { CallableTrial, reachOfAll } from '../search/callables';
import { SEED } from '../search/inquiry';
import { palettesFor } from '../search/palettes';
import { hasNonPositiveNumber } from '../search/plausibility';
import { detach, drawPool } from '../search/pool';
import { sameSample, select, withoutIdentity, type Scenario } from '../search/scenario';
import { shrink } from '../search/shrink';
import { traitsOf, type Traits } from '../search/traits';
import { fieldsNamedIn, showOptionsFor, VALUE_NAMES } from '../search/witness';
import type { WitnessValue } from '../verdict';
import { reuseForHashing } from '../reuse';
import { fieldsHoldingAddresses, hasLoosePadding, readsBytesOf } from './raw-bytes';
import type { Difference, HashLaw, HashVerdict, HashWitness } from './verdict';

/** Each palette gets at least one round. */
const MIN_ROUNDS = 12;
const POOL_SIZE = 12;
/** Of one key, in the rounds that change each part in turn. */
const MAX_VARIANTS = 24;
const LAWS_SIMPLEST_FIRST: readonly HashLaw[] = ['reflexivity', 'symmetry', 'transitivity', 'equal-hashes'];

interface Violation {
  readonly law: HashLaw;
  readonly indices: readonly number[];
}

interface Counterexample {
  readonly law: HashLaw;
  readonly scenario: Scenario;
}

interface Keys {
  isEqual(first: number, second: number): boolean | undefined;
  hash(index: number): string | undefined;
}

function* violationsAmong(count: number, keys: Keys): Generator<Violation> {
  const indices = Array.from({ length: count }, (_, index) => index);
  const equal = indices.map((i) => indices.map((j) => keys.isEqual(i, j)));
  const pairs = indices.flatMap((i) => indices.filter((j) => j !== i && equal[i]?.[j]).map((j) => [i, j] as const));
  for (const i of indices) if (equal[i]?.[i] === false) yield { law: 'reflexivity', indices: [i] };
  for (const [i, j] of pairs) if (equal[j]?.[i] === false) yield { law: 'symmetry', indices: [i, j] };
  for (const [i, j] of pairs) {
    for (const k of indices) {
      if (k !== i && equal[j]?.[k] && equal[i]?.[k] === false) yield { law: 'transitivity', indices: [i, j, k] };
    }
  }
  for (const [i, j] of pairs) {
    const [first, second] = [keys.hash(i), keys.hash(j)];
    if (first !== undefined && second !== undefined && first !== second) yield { law: 'equal-hashes', indices: [i, j] };
  }
}

function differenceOf([first, second]: readonly Sample[], subject: Type): Difference | undefined {
  if (!first || !second) return undefined;
  const others = partsOf(second, subject);
  const fields = partsOf(first, subject).flatMap(({ name, sample }, index) =>
    name !== undefined && !sameSample(sample, others[index]?.sample) ? name : [],
  );
  const [left, right] = [first, second].map((value) => JSON.stringify(withoutIdentity(value)));
  if (left === right) return { kind: 'address', fields };
  return { kind: left?.replaceAll('"-0"', '"0"') === right?.replaceAll('"-0"', '"0"') ? 'zero-sign' : 'value', fields };
}

/** A field that holds a hash, or that the file computes from other fields, cannot be chosen freely. */
function isDerivedField(name: string, siblings: readonly string[], program: Program): boolean {
  if (/hash|digest|fingerprint|checksum|crc|zobrist/i.test(name)) return true;
  return sitesOf(program, 'assignment').some(({ node }) => {
    if (node.kind !== 'assignment' || !('name' in node.target) || node.target.name.last.text !== name) return false;
    const names = descendants(node.value).flatMap((part) => (part.kind === 'name' ? part.last.text : []));
    return names.some((source) => source !== name && siblings.includes(source));
  });
}

function derivedFields({ subject }: Hashing, program: Program): string[] {
  const names = allFields(subject).map(({ name }) => name);
  return names.filter((name) => isDerivedField(name, names, program));
}

class HashSearch {
  readonly trial: CallableTrial;
  readonly readsBytes: boolean;
  private readonly reach: Reach;
  private readonly equalityTraits: Traits;
  hasHashed = false;

  constructor(
    private readonly hashing: Hashing,
    private readonly program: Program,
  ) {
    const equality = reachOfAll(hashing.equality);
    const hash = reachOfAll(hashing.hash);
    this.trial = new CallableTrial(hashing.subject, program);
    this.reach = reachOfAll(hashing.equality, hashing.hash);
    this.equalityTraits = traitsOf(equality);
    this.readsBytes = readsBytesOf(hashing.subject, hash) && !readsBytesOf(hashing.subject, equality);
  }

  run(): Counterexample | undefined {
    const palettes = this.palettes();
    const generator = new SampleGenerator(SEED, palettes[0], fieldsNamedIn(this.reach));
    for (let round = 0; round < Math.max(MIN_ROUNDS, palettes.length); round++) {
      generator.forgetObjects();
      generator.palette = palettes[round % palettes.length] ?? generator.palette;
      const found = this.find(this.variants(generator)) ?? this.find(this.pool(generator));
      if (found) return this.smallest(found);
      if (this.trial.obstacle && !this.hasHashed && round > 1) break;
    }
    return undefined;
  }

  show(scenario: Scenario): WitnessValue[] {
    const options = showOptionsFor(scenario, this.readsBytes ? () => true : fieldsNamedIn(this.reach));
    return scenario.values.map((sample, index) => ({
      name: VALUE_NAMES[index] ?? '',
      text: showSample(sample, this.hashing.subject, options),
      sample,
    }));
  }

  keys(values: readonly Sample[]): Keys {
    const { equality, hash } = this.hashing;
    const operands = this.trial.build(values);
    const hashes = values.map((value, index) => (this.readsBytes ? JSON.stringify(value) : operands.hash(hash, index)));
    return { isEqual: (first, second) => operands.test(equality, first, second), hash: (index) => hashes[index] };
  }

  private palettes(): Palette[] {
    const palettes = palettesFor(this.reach, traitsOf(this.reach), this.program);
    return [...palettes, ...palettes.slice(0, 1).map((palette) => ({ ...palette, floats: [0, -0] }))];
  }

  private pool(generator: SampleGenerator): Sample[] {
    return drawPool(this.hashing.subject, POOL_SIZE, generator, fieldsNamedIn(this.reach));
  }

  /** One key, and a copy for each of its parts in which that part is drawn again. */
  private variants(generator: SampleGenerator): Sample[] {
    const key = generator.sample(this.hashing.subject);
    const leaves = nestedPartsOf(key, this.hashing.subject).filter(({ sample }) => flatten(sample).length === 1);
    const changed = leaves.map((leaf) => detach(leaf.replace(generator.sample(leaf.type, 2)), key, generator));
    return [key, ...changed.filter((variant) => !sameSample(variant, key)).slice(0, MAX_VARIANTS)];
  }

  private find(values: readonly Sample[]): Counterexample | undefined {
    const keys = this.keys(values);
    for (const { law, indices } of violationsAmong(values.length, keys)) {
      const example = { law, scenario: select({ state: INITIAL_STATE, values }, indices) };
      if (this.isPlausible(example)) return example;
    }
    this.hasHashed ||= values.some((_, index) => keys.hash(index) !== undefined && keys.isEqual(index, index));
    return undefined;
  }

  private isPlausible({ law, scenario: { values } }: Counterexample): boolean {
    const { subject } = this.hashing;
    if (this.equalityTraits.multiplies && values.some((value) => hasNonPositiveNumber(value, subject))) return false;
    // Null often means "no value", which is equal to nothing and is never stored.
    if (law === 'reflexivity') return !values.flatMap(flatten).some(({ kind }) => kind === 'null');
    const difference = law === 'equal-hashes' ? differenceOf(values, subject) : undefined;
    const [first] = values;
    if (difference?.kind !== 'value' || !first || !('fields' in first)) return true;
    const siblings = partsOf(first, subject).flatMap(({ name }) => name ?? []);
    const isAssigned = (name: string): boolean => first.fields.some((field) => field.name === name);
    return !difference.fields.some(
      (name) => isAssigned(name) && (this.isStoredHash(name) || isDerivedField(name, siblings, this.program)),
    );
  }

  /** A hash that reads nothing but one `size_t` has been computed in advance. */
  private isStoredHash(name: string): boolean {
    const fields = reachOfAll(this.hashing.hash).variables.filter(({ storage }) => storage === 'field');
    const isHashSized = (type: Type): boolean => type.kind === 'integer' && type.bits === 64 && !type.isSigned;
    return fields.every((field) => field.name === name && isHashSized(variableType(field))) && fields.length > 0;
  }

  private smallest(found: Counterexample): Counterexample {
    return shrink(found, { subject: this.hashing.subject, entriesOf: () => [] }, ({ values }, best) => {
      const next = this.find(values);
      return next && LAWS_SIMPLEST_FIRST.indexOf(next.law) <= LAWS_SIMPLEST_FIRST.indexOf(best.law) ? next : undefined;
    });
  }
}

/** Two copies of one key, whose bytes differ where no field's value shows it. */
function hiddenBytesWitness(search: HashSearch, subject: Type, program: Program): HashWitness | undefined {
  const fields = fieldsHoldingAddresses(subject);
  if (fields.length === 0 && !hasLoosePadding(subject, program)) return undefined;
  const key = new SampleGenerator(SEED).sample(subject);
  if (!search.keys([key, key]).isEqual(0, 1)) return undefined;
  return {
    law: 'equal-hashes',
    values: search.show({ state: INITIAL_STATE, values: [key, key] }),
    difference: fields.length > 0 ? { kind: 'address', fields } : { kind: 'padding' },
    basis: 'assumed',
  };
}

function decide(hashing: Hashing, program: Program): HashVerdict {
  const { subject } = hashing;
  if (!canSample(subject)) return { kind: 'unknown', reason: `no values of \`${typeText(subject)}\` can be made` };
  const search = new HashSearch(hashing, program);
  const found = search.run();
  if (found) {
    const { law, scenario } = found;
    const difference = law === 'equal-hashes' ? differenceOf(scenario.values, subject) : undefined;
    const basis = difference && search.readsBytes ? 'assumed' : 'replayed';
    return { kind: 'broken', witness: { law, values: search.show(scenario), difference, basis } };
  }
  const witness = search.readsBytes ? hiddenBytesWitness(search, subject, program) : undefined;
  if (witness) return { kind: 'broken', witness };
  if (search.hasHashed && !search.trial.obstacle) return { kind: 'tested' };
  return { kind: 'unknown', reason: search.trial.obstacle?.message ?? 'no key could be hashed' };
}

const verdicts = new WeakMap<Hashing, HashVerdict>();

export function decideHashing(hashing: Hashing, program: Program): HashVerdict {
  const verdict =
    verdicts.get(hashing) ??
    reuseForHashing(hashing, program, derivedFields(hashing, program), () => decide(hashing, program));
  verdicts.set(hashing, verdict);
  return verdict;
}
