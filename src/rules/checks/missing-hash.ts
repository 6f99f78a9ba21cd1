import page from '../../../docs/rules/missing-hash.md';
import { constructorsOf, sameType, typeText, type ContainerUse } from '../../semantics';
import { lacksHash, mayBeSuppliedElsewhere } from '../analysis/capabilities';
import { containerUsesOf, instantiatedUses, spellingsOf } from '../analysis/uses';
import { setFunctorArgument } from '../editing/containers';
import { Draft } from '../editing/draft';
import { addHashFunctor, specializeHash } from '../editing/hashes';
import type { Fix, Rule } from '../rule';

/** Another container of the same keys, further up, may have a hash already. */
function reuseFixes(use: ContainerUse): Fix[] {
  const start = spellingsOf(use)[0]?.span.start ?? 0;
  const functors = containerUsesOf(use.site.scope.program).flatMap(({ element, hash }) => {
    const type = hash?.kind === 'function' && sameType(element, use.element) ? hash.selfType : undefined;
    const isUsable =
      type?.kind === 'class' && type.symbol.scope.kind === 'namespace' && type.symbol.declaration.span.end <= start;
    return isUsable && constructorsOf(type).length === 0 ? [type] : [];
  });
  return functors.slice(0, 1).map((type) => {
    const draft = new Draft(use.site.scope, use.span);
    return setFunctorArgument(draft, use, draft.type(type)).fix(`Use ${typeText(type)}`);
  });
}

function* fixesFor(use: ContainerUse): Generator<Fix | undefined> {
  const name = typeText(use.element);
  yield* reuseFixes(use);
  yield specializeHash(use.element)?.fix(`Generate std::hash<${name}>`);
  yield addHashFunctor(use)?.fix(`Generate a hash functor for ${name}`);
}

export const missingHash: Rule = {
  id: 'missing-hash',
  severity: 'error',
  summary: "No hash for an unordered container's key",
  page,
  *check(program) {
    for (const use of instantiatedUses(program)) {
      if (use.kind !== 'container' || use.hash?.kind !== 'standard-hash') continue;
      const key = use.hash.operand;
      if (!lacksHash(key, program) || mayBeSuppliedElsewhere(key, program)) continue;
      const ordered = use.name.replace('unordered_', '');
      yield {
        span: use.span,
        message:
          `There is no \`std::hash\` for \`${typeText(key)}\`, ` +
          `so \`${use.label}\` cannot pick a bucket for a key and this does not compile. Give it a hash, ` +
          `or use \`std::${ordered}\`.`,
        fixes: () => fixesFor(use),
      };
    }
  },
};
