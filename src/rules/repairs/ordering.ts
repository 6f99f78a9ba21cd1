/** The fixes for a broken ordering, smallest and most certain first. */
import { compareAnswers } from '../../laws';
import { reachOf } from '../../runtime';
import { enclosingFunction, orderingsOf, sitesOf, type FunctionInstance, type Program } from '../../semantics';
import type { Fix } from '../rule';
import { Body } from './body';
import { extendPartialOrder, tieAllKeys, tieReturnedKeys } from './chains';
import { addMissingExits, balanceSpecialCases, placeSpecialValues, requireDifference, separateGroups } from './exits';
import { putNaNLast, replaceTolerance } from './numbers';
import type { Fault, Proposal, Repair } from './repair';
import {
  changeOneToken,
  compareInsteadOfAssigning,
  compareLikeWithLike,
  orderInsteadOfEquating,
  useBothValues,
} from './slips';
import { returnASign, testTheSign } from './three-way';
import { addFinalReturn, answerTiesWithFalse, chooseDirection, makeStrict, swapInsteadOfNegating } from './ties';

const REPAIRS: readonly Repair[] = [
  compareInsteadOfAssigning,
  useBothValues,
  addFinalReturn,
  putNaNLast,
  testTheSign,
  returnASign,
  makeStrict,
  swapInsteadOfNegating,
  chooseDirection,
  addMissingExits,
  balanceSpecialCases,
  answerTiesWithFalse,
  requireDifference,
  placeSpecialValues,
  replaceTolerance,
  orderInsteadOfEquating,
  tieReturnedKeys,
  changeOneToken,
  compareLikeWithLike,
  tieAllKeys,
  separateGroups,
  extendPartialOrder,
];

/** The fault seldom lies deeper, and each proposal costs an analysis of the file. */
const MAX_FUNCTIONS = 6;
const MAX_PROPOSALS = 24;

/** A helper that other code calls too has a meaning of its own, which a fix must not change. */
function isOwnHelper(helper: FunctionInstance, reached: readonly FunctionInstance[], program: Program): boolean {
  if (orderingsOf(program).some(({ instance }) => instance === helper)) return true;
  if (helper.symbol.name.startsWith('operator') || helper.declaration.span.file !== program.main.path) return false;
  const mentions = sitesOf(program, 'reference', 'member').filter(
    ({ node }) => node.name.last.text === helper.symbol.name,
  );
  return mentions.every(({ scope }) =>
    reached.some(({ declaration }) => declaration === enclosingFunction(scope)?.declaration),
  );
}

function fixOf({ title, draft, trust, safe = false }: Proposal, { ordering }: Fault, program: Program): Fix {
  const fix = draft.fix(title.replace(/\s+/g, ' '), { safe, rewritesComparator: true });
  if (trust === 'slip') return fix;
  const keepsIntent = (fixed: Program): boolean => {
    const agreement = compareAnswers(ordering, program, fixed);
    return agreement === 'same' || (agreement === 'unknown' && trust === 'evident');
  };
  return { ...fix, keepsIntent };
}

export function* orderingFixes(fault: Fault, program: Program): Generator<Fix> {
  const { functions } = reachOf(fault.ordering.instance);
  const bodies = functions
    .filter(
      (instance, index) => instance.declaration.body && (index === 0 || isOwnHelper(instance, functions, program)),
    )
    .slice(0, MAX_FUNCTIONS)
    .map((instance) => new Body(instance));
  const seen = new Set<string>();
  for (const proposal of REPAIRS.flatMap((repair) => bodies.flatMap((body) => [...repair(body, fault)]))) {
    const fix = proposal && fixOf(proposal, fault, program);
    const key = JSON.stringify(fix?.edits);
    if (!fix || fix.edits.length === 0 || seen.has(key)) continue;
    if (seen.add(key).size > MAX_PROPOSALS) return;
    yield fix;
  }
}
