import { once } from 'node:events';
import { LanguageClient } from '../scripts/support/language-client';
import type { Benchmark, Figure } from './support/benchmark';
import { duration, inTemporaryFolder, megabytes, percentile, timeOf, WITH_MEMORY_PROBE } from './support/measure';

const COMPARATORS = 30;
const LINES = 2000;
const TIMED_EDITS = 200;
const MEMORY_EDITS = 5000;
/** By then the caches are full and the code is compiled. */
const SETTLING_EDITS = 1000;

const ORDERINGS = [
  'if (a.cost != b.cost) return a.cost < b.cost;\n    return a.name < b.name;',
  'return std::tie(a.rank, b.cost, a.name) < std::tie(b.rank, a.cost, b.name);',
  'if (a.rank < b.rank) return true;\n    if (b.rank < a.rank) return false;\n    return a.name.size() > b.name.size();',
  'return a.cost < b.cost || a.rank < b.rank;',
  'return a.name + b.name < b.name + a.name;',
];

function section(index: number, constant: number, comparatorEdit: number): string {
  const steps = Array.from({ length: LINES / COMPARATORS / 3 - 5 }, (_, step) =>
    [`  for (const Item${index}& item : items) {`, `    total += item.cost * ${step} + ${constant};`, '  }'].join('\n'),
  );
  return `struct Item${index} { int cost; int rank; std::string name; };
struct Order${index} {
  bool operator()(const Item${index}& a, const Item${index}& b) const {
    if (a.rank / ${comparatorEdit} != b.rank / ${comparatorEdit}) return a.rank / ${comparatorEdit} < b.rank / ${comparatorEdit};
    ${ORDERINGS[index % ORDERINGS.length]}
  }
};
long process${index}(std::vector<Item${index}> items) {
  std::set<Item${index}, Order${index}> seen(items.begin(), items.end());
  std::map<std::string, int> counts;
  long total = seen.size();
${steps.join('\n')}
  std::sort(items.begin(), items.end(), Order${index}());
  return total + counts.size();
}
`;
}

/** Edits add up, move from section to section, and alternate between a comparator and the code around it. */
function editedFile(comparators: number): (edit: number) => string {
  const includes = ['algorithm', 'map', 'set', 'string', 'tuple', 'vector'].map((name) => `#include <${name}>\n`);
  const sections = Array.from({ length: comparators }, () => ({ constant: 0, comparatorEdit: 2 }));
  return (edit) => {
    const edited = sections[Math.floor(edit / 2) % comparators];
    if (edited) edited[edit % 2 === 0 ? 'constant' : 'comparatorEdit'] = edit + 2;
    return [...includes, ...sections.map((state, index) => section(index, state.constant, state.comparatorEdit))].join(
      '',
    );
  };
}

/** A hover analyses at once, and the diagnostics are that same analysis after the debounce. */
async function analyse(client: LanguageClient, name: string, text: string): Promise<void> {
  await client.type(name, text);
  await client.ask('hover', name, { position: { line: 0, character: 0 } });
}

async function latency(client: LanguageClient): Promise<Figure[]> {
  const textAfter = editedFile(COMPARATORS);
  const first = await timeOf(() => analyse(client, 'large.cpp', textAfter(0)));
  const times: number[] = [];
  for (let edit = 1; edit <= TIMED_EDITS; edit++) {
    const text = textAfter(edit);
    times.push(await timeOf(() => analyse(client, 'large.cpp', text)));
  }
  if ((await client.edit('large.cpp', textAfter(0))).length === 0)
    throw new Error('The broken comparators were not found.');
  await client.close('large.cpp');
  const slow = percentile(times, 0.95);
  return [
    {
      figure: `an edit in ${textAfter(0).split('\n').length} lines with ${COMPARATORS} comparators, 95th percentile`,
      value: `${duration(slow)} (median ${duration(percentile(times, 0.5))})`,
      baseline: `first analysis: ${duration(first)}`,
      target: '50 ms',
      isMet: slow <= 50,
    },
  ];
}

/** The JavaScript heap after a collection, and what lies outside it, which includes WebAssembly memory. */
async function memoryOf({ server }: LanguageClient): Promise<number> {
  const answer = once(server.stderr, 'data');
  server.kill('SIGUSR2');
  const { heapUsed, external } = JSON.parse(String((await answer)[0])) as NodeJS.MemoryUsage;
  return heapUsed + external;
}

async function growth(client: LanguageClient): Promise<Figure> {
  const textAfter = editedFile(2);
  let settled = 0;
  for (let edit = 1; edit <= MEMORY_EDITS; edit++) {
    await analyse(client, 'small.cpp', textAfter(edit));
    if (edit === SETTLING_EDITS) settled = await memoryOf(client);
  }
  const final = await memoryOf(client);
  return {
    figure: `the server's memory after ${MEMORY_EDITS} edits of a file with 2 comparators`,
    value: megabytes(final),
    baseline: `after ${SETTLING_EDITS}: ${megabytes(settled)}`,
    target: 'within 10%',
    isMet: final <= 1.1 * settled,
  };
}

export const benchmark: Benchmark = {
  description: `The language server over LSP, from an edit to its analysis, without the debounce. ${TIMED_EDITS} edits of a generated file.`,
  run: () =>
    inTemporaryFolder(async (folder) => {
      const client = await LanguageClient.start({ folders: [folder], nodeOptions: WITH_MEMORY_PROBE });
      try {
        return [...(await latency(client)), await growth(client)];
      } finally {
        await client.stop();
      }
    }),
};
