import type { EdgeKind } from '../../../common/studio/graph.ts';

const dashes: Record<EdgeKind, string | undefined> = { operand: undefined, control: '6 3', consulted: '1.5 2.5' };

/** An edge of one kind, as the picture draws it. */
export const EdgeSample = ({ kind }: { kind: EdgeKind }) => (
  <svg class="gx-edge" data-kind={kind} width="23" height="10" viewBox="0 0 23 10" aria-hidden="true">
    <path d="M0 5H15.5" stroke-dasharray={dashes[kind]} />
    {kind === 'consulted' ? (
      <circle cx="19" cy="5" r="2.8" />
    ) : (
      <path d="M15.5 2L22 5L15.5 8Z" fill={kind === 'operand' ? 'currentColor' : undefined} />
    )}
  </svg>
);
