import { createContext } from 'preact';
import { useContext, useErrorBoundary, useMemo, useState } from 'preact/hooks';
import type { Place, Snapshot } from '../../../common/snapshot/index.ts';
import { useReader } from '../context.ts';
import { faultMessage } from './fields.ts';
import { viewOf } from './registry.ts';
import type { ViewProps } from './view.ts';

/** Rendering recurses and values nest to any depth, so views stop here until the reader asks for more. */
const deepest = 24;
const Depth = createContext(0);

export function fitsInline(snapshot: Snapshot, place: Place, depth = 0): boolean {
  const fits = (part: Place) => depth < deepest && fitsInline(snapshot, part, depth + 1);
  return viewOf(snapshot, place).fitsInline?.(snapshot, place, fits) ?? false;
}

function Fault({ place, cause }: { place: Place; cause: unknown }) {
  const pieces = faultMessage(useReader().snapshot, place, cause);
  return (
    <span class="hw-view-fault" role="note">
      {pieces.map((piece, at) => (at % 2 === 1 ? <code key={at}>{piece}</code> : piece))}
    </span>
  );
}

/** Shows the value at a place. */
export function ValueView({ place, inline }: ViewProps) {
  const { snapshot } = useReader();
  const depth = useContext(Depth);
  const [opened, setOpened] = useState(false);
  const [failure, setFailure] = useState<{ snapshot: Snapshot; cause: unknown } | undefined>(undefined);
  useErrorBoundary((cause) => setFailure({ snapshot, cause }));

  // Giving Preact the same element again spares the view a render.
  const shown = useMemo(() => {
    const view = viewOf(snapshot, place);
    try {
      return <view.Draw place={place} inline={inline} model={view.read(snapshot, place)} />;
    } catch (cause) {
      return <Fault place={place} cause={cause} />;
    }
  }, [snapshot, place, inline]);

  if (failure?.snapshot === snapshot) return <Fault place={place} cause={failure.cause} />;
  if (snapshot.size(place) === 0) return shown;
  if (depth < deepest || opened) return <Depth.Provider value={(depth % deepest) + 1}>{shown}</Depth.Provider>;
  return (
    <button type="button" class="hw-view-more" onClick={() => setOpened(true)}>
      Show what is nested deeper
    </button>
  );
}
