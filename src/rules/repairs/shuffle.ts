/** A sort with a comparator that tosses a coin. */
import { Draft } from '../editing/draft';
import type { Body } from './body';
import type { Fault, Proposal } from './repair';

/** Only where the comparator does not look at the values, so that nothing but a shuffle can be meant. */
export function* shuffleInstead(body: Body, { ordering, witness }: Fault): Generator<Proposal | undefined> {
  const [use, ...others] = ordering.uses;
  const readsValues = body.all('reference').some(({ node }) => body.sidesOf(node).length > 0);
  if (witness.law !== 'determinism' || body.instance !== ordering.instance || readsValues || others.length > 0) return;
  if (use?.kind !== 'algorithm' || !/^(stable_)?sort$/.test(use.name) || use.comparatorArgument?.kind !== 'lambda')
    return;
  const { callee, span } = use.call;
  const draft = new Draft(use.site.scope, span).include('random');
  if (callee.kind !== 'reference' || !draft.supports(11)) return;
  draft.replace(callee.name.last.span, 'shuffle');
  draft.replace(use.comparatorArgument.span, `${draft.std('mt19937')}(${draft.std('random_device')}()())`);
  yield { title: 'Use std::shuffle', draft, trust: 'slip' };
}
