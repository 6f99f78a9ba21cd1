/** Turns the user's entries into calls on a container, and the calls into C++. */
import type { Palette, Sample } from '../../runtime';
import { EVERYDAY_PALETTE, SampleGenerator, SampleSpeller, spellType } from '../../runtime';
import type { Program } from '../../semantics';
import { textOf } from '../../semantics';
import type { Expression } from '../../syntax';
import { anonymous, fillForm, randomMapped } from './form';
import type { Action, Entry } from './jobs';
import type { Subject, SubjectKind } from './subjects';
import { containerType, elementOf, functorType, isHashed, isSort } from './subjects';

export type Call =
  /** The argument is a key or an element, as the action takes. */
  | { readonly action: Action; readonly argument?: Sample }
  | { readonly action?: undefined; readonly expression: Expression; readonly text: string };

/** How many numbers there are to draw from for each value of a large batch. */
const SPREAD = 100;
const LEAVES_PER_VALUE = 8;
const ADD_TO_RANGE: Action = { name: 'push_back', takes: 'element' };
export const SEARCHES = ['lower_bound', 'upper_bound', 'binary_search'];

export function actionsOf(kind: SubjectKind): [adds: Action, ...Action[]] {
  const byKey = (...names: string[]): Action[] => names.map((name) => ({ name, takes: 'key' }));
  if (isSort(kind)) return [ADD_TO_RANGE, ...byKey('lower_bound', 'binary_search')];
  if (kind === 'priority_queue') {
    return [
      { name: 'push', takes: 'element' },
      { name: 'pop', takes: 'nothing' },
      { name: 'top', takes: 'nothing' },
    ];
  }
  return [{ name: 'insert', takes: 'element' }, ...byKey('find', 'erase', isHashed(kind) ? 'count' : 'lower_bound')];
}

/** Random keys are drawn from `keys`, if there are any. Throws a `Stop` if a field of a form holds nonsense. */
export function callsOf(entry: Entry, subject: Subject, keys: readonly Sample[] = []): Call[] {
  if (entry.kind === 'typed') return [{ expression: entry.expression, text: entry.text }];
  const actions = actionsOf(subject.kind);
  const element = (key: Sample, mapped: Sample | undefined): Sample =>
    mapped ? { kind: 'list', items: [key, mapped] } : key;
  if (entry.kind === 'random') {
    const generator = new SampleGenerator(entry.seed);
    return Array.from({ length: entry.count }, () => {
      if (entry.count > EVERYDAY_PALETTE.strings.length) generator.palette = widePalette(generator, entry.count);
      const key = generator.pick(keys) ?? anonymous(generator.sample(subject.key));
      return { action: actions[0], argument: element(key, subject.mapped && randomMapped(subject.mapped, generator)) };
    });
  }
  const action = actions.find(({ name }) => name === entry.action) ?? actions[0];
  if (action.takes === 'nothing') return [{ action }];
  const { key, mapped } = entry.kind === 'form' ? fillForm(subject, entry.texts) : entry;
  return [{ action, argument: key && action.takes === 'element' ? element(key, mapped) : key }];
}

/** The leaves for one value of a large batch. With the everyday few, most would be turned away as duplicates. */
function widePalette(generator: SampleGenerator, count: number): Palette {
  const numbers = Array.from({ length: LEAVES_PER_VALUE }, () => Math.floor(generator.random() * count * SPREAD));
  const { strings } = EVERYDAY_PALETTE;
  return {
    ...EVERYDAY_PALETTE,
    integers: numbers.map(BigInt),
    floats: numbers.map((number) => number / 2),
    strings: numbers.map((number) => `${strings[number % strings.length]}${number}`),
  };
}

/** The calls as C++ statements, after the container's declaration if that can be spelled. */
export function spellCalls(calls: readonly Call[], subject: Subject, program: Program): string {
  const { name, kind } = subject;
  const speller = new SampleSpeller(calls.flatMap((call) => (call.action && call.argument) ?? []));
  const range = (...args: string[]): string =>
    [`${name}.begin(), ${name}.end()`, ...args, ...comparatorOf(subject, program)].join(', ');
  const sort = `std::${kind}(${range()});`;
  const lines: string[] = [];
  for (const call of calls) {
    const [method, args] = partsOfCall(call, subject, speller);
    if (method === undefined) lines.push(`${args};`);
    else if (!isSort(kind) || !SEARCHES.includes(method)) lines.push(`${name}.${method}(${args});`);
    else
      lines.push(...(isSorted(lines) ? [] : [sort]), `std::${method}(${range(`${spellType(subject.key)}(${args})`)});`);
  }
  if (isSort(kind) && !isSorted(lines)) lines.push(sort);
  return `${[declarationOf(subject), ...speller.preamble, ...lines].join('\n')}\n`;
}

function isSorted(lines: readonly string[]): boolean {
  return lines.at(-1)?.startsWith('std::') ?? false;
}

/** A method with its arguments, or else a whole expression. */
function partsOfCall(call: Call, subject: Subject, speller: SampleSpeller): [method: string | undefined, string] {
  if (call.action) {
    const type = call.action.takes === 'key' ? subject.key : elementOf(subject);
    return [call.action.name, call.argument ? speller.expression(call.argument, type, false) : ''];
  }
  const text = call.text.replace(/;\s*$/, '');
  const method = bareMethodOf(call.expression);
  return method === undefined ? [undefined, text] : [method, text.slice(text.indexOf('(') + 1, text.lastIndexOf(')'))];
}

/** The `insert` of `insert(1)`, which was typed without the container's name. */
export function bareMethodOf(expression: Expression): string | undefined {
  if (expression.kind !== 'call' || expression.callee.kind !== 'reference') return undefined;
  const { qualifiers, last } = expression.callee.name;
  return qualifiers.length === 0 ? last.text : undefined;
}

function declarationOf(subject: Subject): string {
  const types = subject.policies
    .flatMap((policy) => functorType(policy) ?? [])
    .filter(({ kind }) => kind !== 'closure');
  if (isSort(subject.kind) || types.length === subject.policies.length) {
    return `${spellType(containerType(subject, types), subject.name)};`;
  }
  const [ordering] = subject.orderings;
  if (subject.use || !ordering) return `// ${subject.name} starts empty.`;
  const comparator = ordering.selfType ? `decltype(${ordering.name})` : `decltype(&${ordering.name})`;
  return `std::set<${spellType(subject.key)}, ${comparator}> ${subject.name}(${ordering.name});`;
}

function comparatorOf({ use }: Subject, program: Program): string[] {
  const argument = use?.kind === 'algorithm' ? use.comparatorArgument : undefined;
  return argument ? [textOf(program, argument.span)] : [];
}
