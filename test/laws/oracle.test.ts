import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeWithGpp } from '../support/gpp';
import { areLawful } from './oracle/brute-force';
import { PRELUDE, comparators, definitionOf } from './oracle/comparators';
import { verdictOn } from './support';

/** `STL_LENS_ORACLE_CASES=2000` gives the long run, which also prints its tally. */
const LONG_RUN = Number(process.env.STL_LENS_ORACLE_CASES ?? 0);
const CASES = LONG_RUN || 100;
const BATCH_SIZE = 100;
const SEED = Number(process.env.STL_LENS_ORACLE_SEED ?? 20_240_611);
const USE =
  'void arrange(std::vector<Row>& rows, bool down) { flip = down; std::sort(rows.begin(), rows.end(), before); }';

describeWithGpp('verdicts on generated comparators', () => {
  it('agree with a brute-force check', { timeout: CASES * 2_000 }, async () => {
    const all = fc.sample(fc.noBias(comparators), { seed: SEED, numRuns: CASES });
    const tally = new Map<string, number>();
    const wrong: string[] = [];
    for (let start = 0; start < all.length; start += BATCH_SIZE) {
      const batch = all.slice(start, start + BATCH_SIZE);
      const lawful = await areLawful(batch);
      expect(lawful).toHaveLength(batch.length);
      for (const [index, comparator] of batch.entries()) {
        const { kind, reason } = verdictOn(PRELUDE + definitionOf(comparator) + USE);
        const outcome = `${lawful[index] ? 'lawful' : 'unlawful'}, ${kind}`;
        tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
        const isWrong = lawful[index] ? kind === 'broken' : kind === 'proved';
        const isMissed = !lawful[index] && kind !== 'broken';
        if (isWrong) wrong.push(`${outcome}: ${definitionOf(comparator)}`);
        else if (LONG_RUN && (isMissed || kind === 'unknown'))
          console.log(`${outcome} (${reason}): ${definitionOf(comparator)}`);
      }
    }
    if (LONG_RUN) console.log(tally);
    expect(wrong).toEqual([]);
    const decided = (tally.get('lawful, proved') ?? 0) + (tally.get('unlawful, broken') ?? 0);
    expect(decided / CASES).toBeGreaterThan(0.9);
  });
});
