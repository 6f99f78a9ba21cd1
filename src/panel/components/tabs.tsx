import type { JSX } from 'preact';
import type { SimulatorMode } from '../../protocol/panel';

const TABS: readonly { readonly mode: SimulatorMode; readonly label: string }[] = [
  { mode: 'counterexample', label: 'Counterexample' },
  { mode: 'run', label: 'Run' },
  { mode: 'playground', label: 'Playground' },
];

const MOVES = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

export function Tabs({
  mode,
  onChoose,
}: {
  mode: SimulatorMode;
  onChoose: (mode: SimulatorMode) => void;
}): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = MOVES.get(event.key);
    const next = move && TABS.at((TABS.findIndex((tab) => tab.mode === mode) + move) % TABS.length);
    if (!next) return;
    onChoose(next.mode);
    document.getElementById(`tab-${next.mode}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Simulator" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          type="button"
          role="tab"
          id={`tab-${tab.mode}`}
          aria-selected={tab.mode === mode}
          aria-controls="mode"
          tabIndex={tab.mode === mode ? 0 : -1}
          onClick={() => onChoose(tab.mode)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
