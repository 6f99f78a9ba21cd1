import page from '../../../docs/rules/float-key.md';
import {
  effectOn,
  isLibrary,
  isSiteOf,
  mentionsOf,
  resolveCall,
  typeOf,
  UNKNOWN,
  variableOf,
  words,
  type Scope,
  type VariableSymbol,
} from '../../semantics';
import type { Expression } from '../../syntax';
import { initializerOf, quote } from '../analysis/expressions';
import { keyLookups } from '../analysis/lookups';
import { functorSlot } from '../analysis/uses';
import type { Rule } from '../rule';

const INEXACT_FUNCTIONS = words('sqrt cbrt pow exp log log2 log10 sin cos tan asin acos atan atan2 hypot fmod');
const ROUNDING_FUNCTIONS = words('round floor ceil trunc lround llround nearbyint rint');

function callsOneOf(names: ReadonlySet<string>, expression: Expression, scope: Scope): boolean {
  const target = expression.kind === 'call' ? resolveCall(expression, scope) : undefined;
  return target?.kind === 'library' && names.has(target.name);
}

function isComputedVariable(variable: VariableSymbol, seen: Set<VariableSymbol>): boolean {
  if (seen.has(variable) || variable.storage === 'field') return false;
  seen.add(variable);
  const initial = initializerOf(variable);
  if (initial && isComputed(initial.expression, initial.scope, seen)) return true;
  return mentionsOf(variable).some((site) => {
    const { parent } = site;
    if (!isSiteOf(parent, 'assignment') || effectOn(site) !== 'writes') return false;
    return parent.node.operator !== undefined || isComputed(parent.node.value, site.scope, seen);
  });
}

/** Whether the value comes from floating-point arithmetic, and was not rounded to a grid afterwards. */
function isComputed(expression: Expression, scope: Scope, seen = new Set<VariableSymbol>()): boolean {
  if (typeOf(expression, scope).kind !== 'floating') return false;
  if (expression.kind === 'cast' || expression.kind === 'unary') return isComputed(expression.operand, scope, seen);
  if (expression.kind === 'binary')
    return ![expression.left, expression.right].some((side) => callsOneOf(ROUNDING_FUNCTIONS, side, scope));
  const variable = expression.kind === 'reference' ? variableOf(expression, scope) : undefined;
  return variable ? isComputedVariable(variable, seen) : callsOneOf(INEXACT_FUNCTIONS, expression, scope);
}

export const floatKey: Rule = {
  id: 'float-key',
  severity: 'info',
  summary: 'An exact lookup of a computed floating-point key',
  page,
  *check(program) {
    const reported = new Set<unknown>();
    for (const { site, type, key, container } of keyLookups(
      program,
      'find',
      'count',
      'contains',
      'at',
      'erase',
      'equal_range',
    )) {
      const isExact = isLibrary(type.args[functorSlot(type)] ?? UNKNOWN, 'less', 'greater', 'hash');
      if (type.args[0]?.kind !== 'floating' || !isExact || !isComputed(key, site.scope)) continue;
      const owner = variableOf(container, site.scope) ?? container;
      if (reported.has(owner)) continue;
      reported.add(owner);
      yield {
        span: key.span,
        message:
          `${quote(key, site.scope)} is computed in floating point, ` +
          `so it can differ from a key of ${quote(container, site.scope)} in the last digit and count as another ` +
          `key (0.1 + 0.2 is not 0.3). Use whole numbers as keys, or search a window with \`lower_bound\`.`,
      };
    }
  },
};
