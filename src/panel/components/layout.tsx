import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** The same width as in media/layout.css. */
const WIDE = '(min-width: 720px)';

interface LayoutProps {
  readonly intro: ComponentChildren;
  readonly stage: ComponentChildren;
  readonly log: ComponentChildren;
}

/** One column in the side bar. With more room, the stage stands beside the other two. */
export function Layout({ intro, stage, log }: LayoutProps): JSX.Element {
  return (
    <div class="layout">
      <div class="intro">{intro}</div>
      <div class="stage">{stage}</div>
      <div class="log">{log}</div>
    </div>
  );
}

export function useIsWide(): boolean {
  const [isWide, setIsWide] = useState(() => matchMedia(WIDE).matches);
  useEffect(() => {
    const query = matchMedia(WIDE);
    const update = (): void => setIsWide(query.matches);
    query.addEventListener('change', update);
    return () => query.removeEventListener('change', update);
  }, []);
  return isWide;
}
