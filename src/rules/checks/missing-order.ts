import page from '../../../docs/rules/missing-order.md';
import {
  classInfo,
  lvalue,
  resolveOperator,
  typeText,
  userOperator,
  withConst,
  type ClassInfo,
  type Program,
  type Type,
  type Use,
} from '../../semantics';
import { comparableFields, lackOfOperator, type Lack } from '../analysis/capabilities';
import { listNames } from '../analysis/expressions';
import { instantiatedUses, keySpan } from '../analysis/uses';
import { addMirroredOperator, addOrderOperator, addThreeWayOperator, draftIn } from '../editing/comparisons';
import { setComparatorArgument } from '../editing/containers';
import { Draft } from '../editing/draft';
import type { Fix, Problem, Rule } from '../rule';

function* fixesFor(info: ClassInfo, operator: '<' | '>', program: Program): Generator<Fix> {
  const { name } = info.type.symbol;
  const options = { rewritesComparator: true };
  const mirror = operator === '<' ? '>' : '<';
  if (userOperator(mirror, info.type)) {
    yield addMirroredOperator(info, operator).fix(
      `Add operator${operator} to ${name}, as the mirror of its ${mirror}`,
      options,
    );
    return;
  }
  const fields = comparableFields(info.type, '<', program);
  if (!fields) return;
  const order = listNames(fields).replaceAll('`', '');
  yield addOrderOperator(info, fields, operator).fix(`Generate operator${operator} for ${name}, by ${order}`, options);
  if (draftIn(info).supports(20))
    yield addThreeWayOperator(info, fields).fix(`Generate operator<=> for ${name}`, options);
}

/** An operator that the use itself can see, but that lookup from inside the library cannot. */
function isOutOfReach({ type, operator }: Lack, use: Use): boolean {
  const operand = lvalue(withConst(type));
  return resolveOperator(operator, [operand, operand], use.site.scope) !== undefined;
}

function advice(lack: Lack, use: Use): string {
  const name = typeText(lack.type);
  if (isOutOfReach(lack, use))
    return `Yours is outside the namespace of \`${name}\`, where the library does not look: pass a comparator, or move it there.`;
  if (lack.type.kind !== 'class') return 'Pass a comparator, or use another type.';
  return `Add one to \`${name}\`, or pass a comparator.`;
}

function missingOperator(use: Use, lack: Lack, key: Type, program: Program): Problem {
  const name = `\`${typeText(lack.type)}\``;
  const subject = lack.type.key === key.key ? name : `${name}, a part of \`${typeText(key)}\`,`;
  const info = classInfo(lack.type);
  return {
    span: keySpan(use),
    message:
      `${subject} has no \`operator${lack.operator}\`, so \`${use.label}\` cannot put the elements in order ` +
      `and this does not compile. ${advice(lack, use)}`,
    related: info ? [{ span: info.declaration.name.span, message: `${typeText(lack.type)} is defined here` }] : [],
    fixes: () => (info && !isOutOfReach(lack, use) ? fixesFor(info, lack.operator === '>' ? '>' : '<', program) : []),
  };
}

/** The `ranges::` algorithms ask for all six comparisons, though they call only `<`. */
function missingForRanges(use: Use, key: Type, program: Program): Problem | undefined {
  if (use.kind !== 'algorithm' || !use.label.includes('ranges::') || use.comparatorArgument || use.projectionArgument)
    return undefined;
  if (key.kind !== 'class' || (!lackOfOperator(key, '==', program) && !lackOfOperator(key, '>', program)))
    return undefined;
  const draft = new Draft(use.site.scope, use.span);
  return {
    span: keySpan(use),
    message:
      `\`${use.label}\` needs all six comparisons, and \`${typeText(key)}\` has only some, ` +
      `so this does not compile. Pass \`std::less<>{}\`, which needs only \`<\`.`,
    fixes: () => [
      setComparatorArgument(draft, use, `${draft.std('less')}<>{}`).fix('Compare with std::less<>', { safe: true }),
    ],
  };
}

export const missingOrder: Rule = {
  id: 'missing-order',
  severity: 'error',
  summary: 'A key with no < (or > for greater), also inside a pair, tuple or vector',
  page,
  *check(program) {
    for (const use of instantiatedUses(program)) {
      const { ordering } = use;
      if (ordering?.kind !== 'operator' || (ordering.operator !== '<' && ordering.operator !== '>')) continue;
      const key = ordering.operand;
      const probe = use.kind === 'algorithm' ? use.probe : undefined;
      if (probe && probe.key !== key.key && probe.kind !== 'braced') continue;
      const lack = lackOfOperator(key, ordering.operator, program);
      const problem = lack ? missingOperator(use, lack, key, program) : missingForRanges(use, key, program);
      if (problem) yield problem;
    }
  },
};
