import page from '../../../docs/rules/missing-hash.md';
import { typeText, type ContainerUse } from '../../semantics';
import { lacksHash, mayBeSuppliedElsewhere } from '../analysis/capabilities';
import { instantiatedUses } from '../analysis/uses';
import { addHashFunctor, specializeHash } from '../editing/hashes';
import type { Fix, Rule } from '../rule';

function* fixesFor(use: ContainerUse): Generator<Fix | undefined> {
  const name = typeText(use.element);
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
        message: `There is no \`std::hash\` for \`${typeText(key)}\`, so \`${use.label}\` cannot pick a bucket for a key and this does not compile. Give it a hash, or use \`std::${ordered}\`.`,
        fixes: () => fixesFor(use),
      };
    }
  },
};
