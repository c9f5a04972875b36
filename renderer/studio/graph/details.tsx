import { X } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { GraphNode, Neighbour, SomeVertices } from '../../../common/studio/graph.ts';
import { Button, CommandButton } from '../controls/button.tsx';
import { host } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';
import { goTo } from './actions.ts';
import { useAnswer } from './answers.ts';
import { EdgeSample } from './edge-sample.tsx';
import { focusStage } from './focus.ts';
import { VertexLine } from './vertex-line.tsx';
import { natureOf } from './wording.ts';

interface ListProps {
  title: string;
  found: SomeVertices<Neighbour>;
  skipped: number;
  skip: (count: number) => void;
}

function pick(node: GraphNode): void {
  focusStage();
  void reportFailure(() => goTo(node));
}

function Neighbours({ title, found: { count, first }, skipped, skip }: ListProps) {
  const end = skipped + first.length;
  const total = count.toLocaleString('en');
  return (
    <section aria-label={title}>
      <h3>
        {title}{' '}
        <small>{first.length < count ? `${skipped + 1} to ${end} of ${total}` : count ? total : 'nothing'}</small>
      </h3>
      {first.map((node, index) => (
        <button key={index} type="button" class="gx-line" title={`${node.edge} edge`} onClick={() => pick(node)}>
          <EdgeSample kind={node.edge} />
          <span class="wb-spoken">{node.edge}: </span>
          <VertexLine node={node} />
        </button>
      ))}
      {first.length < count && (
        <Button tone="quiet" run={() => skip(end < count ? end : 0)}>
          {end < count ? 'Next' : 'Back to the first'}
        </Button>
      )}
    </section>
  );
}

/** A vertex's whole value and its raw edges. Following these reaches any vertex, however it is folded. */
export function Details({ run, node, vertex }: { run: number; node: GraphNode; vertex: number }) {
  const [skip, setSkip] = useState({ dependsOn: 0, usedBy: 0 });
  const detail = useAnswer(JSON.stringify(skip), () => host.request('graph/vertex', { run, vertex, skip }));
  const list = (title: string, side: keyof typeof skip) =>
    detail && (
      <Neighbours
        title={title}
        found={detail[side]}
        skipped={skip[side]}
        skip={(count) => setSkip({ ...skip, [side]: count })}
      />
    );
  return (
    <aside class="gx-details" aria-label="Raw edges" aria-busy={!detail}>
      <header>
        <h3>
          {node.id} <small>{natureOf(node)}</small>
        </h3>
        <CommandButton id="graph.details" icon={X} label="Close the list" />
      </header>
      <code>{detail?.value || node.label}</code>
      {list('Depends on', 'dependsOn')}
      {list('Used by', 'usedBy')}
    </aside>
  );
}
