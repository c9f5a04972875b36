import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { changeSettings, settings } from '../state/settings.ts';

interface SplitProps {
  /** The setting that keeps the first side's share of the room, in percent. */
  name: string;
  label: string;
  along: 'row' | 'column';
  initial: number;
  range: [least: number, most: number];
  /** A side that is not shown stays mounted, and so keeps its state. */
  shown: [boolean, boolean];
  children: [ComponentChildren, ComponentChildren];
}

/** Two panes and a divider, which moves by dragging or by the arrow keys. A double click puts it back. */
export function Split({ name, label, along, initial, range: [least, most], shown, children }: SplitProps) {
  const element = useRef<HTMLDivElement>(null);
  const dragged = useSignal<number | undefined>(undefined);
  const within = (share: number) => Math.round(Math.min(most, Math.max(least, share)) * 10) / 10;
  const share = dragged.value ?? within(Number(settings.value.panes[name]) || initial);
  const keep = (share: number) => changeSettings({ panes: { [name]: within(share) } });
  const both = shown[0] && shown[1];

  function drag({ clientX, clientY }: PointerEvent) {
    if (dragged.value === undefined || !element.current) return;
    const { left, top, width, height } = element.current.getBoundingClientRect();
    dragged.value = within(100 * (along === 'row' ? (clientX - left) / width : (clientY - top) / height));
  }

  function onKeyDown(event: KeyboardEvent) {
    const [back, forward] = along === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const next = { [back]: share - 2, [forward]: share + 2, Home: least, End: most }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    void keep(next);
  }

  return (
    <div ref={element} class="wb-split" data-along={along}>
      <div class="wb-side" hidden={!shown[0]} style={{ flex: both ? `0 0 ${share}%` : undefined }}>
        {children[0]}
      </div>
      {/* biome-ignore lint/a11y/useSemanticElements: an hr cannot be moved */}
      <div
        class="wb-divider"
        role="separator"
        hidden={!both}
        tabIndex={0}
        aria-label={label}
        aria-orientation={along === 'row' ? 'vertical' : 'horizontal'}
        aria-valuenow={Math.round(share)}
        aria-valuemin={least}
        aria-valuemax={most}
        onKeyDown={onKeyDown}
        onDblClick={() => keep(initial)}
        onPointerMove={drag}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
          dragged.value = share;
        }}
        onLostPointerCapture={() => {
          void keep(dragged.value ?? share);
          dragged.value = undefined;
        }}
      />
      <div class="wb-side" hidden={!shown[1]}>
        {children[1]}
      </div>
    </div>
  );
}
