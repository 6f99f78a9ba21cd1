import type { JSX } from 'preact';
import type { Branch } from '../../runtime';
import { spanContains } from '../../syntax';
import { useServices } from '../services';
import type { Sources } from '../sources';
import { shortened } from '../text';

const MAX_CONDITION_LENGTH = 60;

/** The way that one call took through the user's code. Each condition leads to its place in the editor. */
export function Branches({ branches, sources }: { branches: readonly Branch[]; sources: Sources }): JSX.Element {
  const { host } = useServices();
  return (
    <ol class="branches" aria-label="Branches taken">
      {telling(branches).map(({ span, result }) => {
        const place = sources.place(span);
        const text = sources.text(span);
        return (
          <li>
            <button
              type="button"
              title={text}
              disabled={!place}
              onClick={() => place && host.post({ type: 'reveal', place })}
            >
              <code>{shortened(text, MAX_CONDITION_LENGTH)}</code>
              {result !== 'returned' && <span class={`truth ${result}`}>{`${result}`}</span>}
            </button>
          </li>
        );
      })}
    </ol>
  );
}

/** Leaves out what only repeats its parts: `a || b` after `a` and `b`, and the `return` around them. */
function telling(branches: readonly Branch[]): Branch[] {
  const contains = (outer: Branch, inner: Branch): boolean =>
    inner.result !== 'returned' && spanContains(outer.span, inner.span) && !spanContains(inner.span, outer.span);
  const isRepeat = (branch: Branch): boolean => {
    const parts = branches.filter((other) => contains(branch, other));
    const isTrailing = (part: Branch): boolean => branch.span.end - part.span.end <= ');'.length;
    return branch.result === 'returned' ? parts.some(isTrailing) : parts.length > 0;
  };
  const isLast = (branch: Branch): boolean => branch === branches.at(-1);
  return branches.filter((branch) => !isRepeat(branch) && (branch.result !== 'returned' || isLast(branch)));
}
