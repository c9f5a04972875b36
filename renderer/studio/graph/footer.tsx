import {
  ArrowLeftToLine,
  ArrowRightFromLine,
  Crosshair,
  ListTree,
  Minus,
  Plus,
  Route,
  Scan,
  UnfoldVertical,
} from 'lucide-preact';
import type { GraphNode } from '../../../common/studio/graph.ts';
import { Button, CommandButton } from '../controls/button.tsx';
import { stale } from '../state/run.ts';
import { showSource } from './actions.ts';
import { edgeId } from './elements.ts';
import { current, detailsShown, hovered, nodeWithId, pathStart, remark, type Scene, scene } from './state.ts';
import { natureOf, subjectOf, tallyOf, whereOf } from './wording.ts';

function NodeWords({ node }: { node: GraphNode }) {
  return (
    <>
      <b>{node.label}</b> <span class="gx-nature">{natureOf(node)}</span>{' '}
      {node.source && (
        <Button tone="quiet" title={`Show ${whereOf(node)} in the editor`} run={() => showSource(node)}>
          <code>{node.source.text}</code> <small>line {node.source.line}</small>
        </Button>
      )}
    </>
  );
}

function Words({ shown }: { shown: Scene }) {
  const node = nodeWithId(hovered.value) ?? current.value;
  const edge = shown.picture.edges.find((each) => edgeId(each) === hovered.value);
  if (remark.value) return <span class="gx-remark">{remark.value}</span>;
  if (pathStart.value) {
    const start = pathStart.value.label;
    return <span class="gx-remark">Pick or search for the other end of the paths from {start}. Escape cancels.</span>;
  }
  if (edge) {
    const rest = edge.folded ? 'path through folded vertices. Double-click to open it.' : 'edge';
    return <span class="gx-nature">{`${edge.kind[0].toUpperCase()}${edge.kind.slice(1)} ${rest}`}</span>;
  }
  if (node) return <NodeWords node={node} />;
  return (
    <>
      <b>{subjectOf(shown)}</b>{' '}
      <span class="gx-nature" title={tallyOf(shown)}>
        {stale.value ? 'From the last good run: ' : ''}
        {tallyOf(shown)}
      </span>
    </>
  );
}

function Tools() {
  const node = current.value;
  if (!node) {
    return (
      <>
        <CommandButton id="graph.less" icon={Minus} tone="quiet">
          Less
        </CommandButton>
        <CommandButton id="graph.more" icon={Plus} tone="quiet">
          More
        </CommandButton>
        <CommandButton id="graph.fit" icon={Scan} label="Fit the picture" />
      </>
    );
  }
  if (node.vertex === undefined) {
    return (
      <CommandButton id="graph.open" icon={UnfoldVertical} tone="quiet">
        Open
      </CommandButton>
    );
  }
  const isPicking = pathStart.value !== undefined;
  return (
    <span class="gx-tools" data-flow={scene.value?.layout.flow}>
      <CommandButton id="graph.upstream" icon={ArrowLeftToLine} label="Expand upstream" data-turns />
      <CommandButton id="graph.downstream" icon={ArrowRightFromLine} label="Expand downstream" data-turns />
      <CommandButton id="graph.paths" icon={Route} label="Show the paths to another vertex" aria-pressed={isPicking} />
      <CommandButton id="graph.slice" icon={Crosshair} label="Show only its slice" />
      <CommandButton id="graph.details" icon={ListTree} label="List its raw edges" aria-pressed={detailsShown.value} />
    </span>
  );
}

/** Says what the picture shows and leaves out, or describes the node in hand. */
export function Footer() {
  const shown = scene.value;
  return (
    <div class="gx-footer">
      <div class="gx-line" data-graph-status aria-live={hovered.value ? 'off' : 'polite'}>
        {shown ? <Words shown={shown} /> : <span class="gx-remark">{remark.value}</span>}
      </div>
      <Tools />
    </div>
  );
}
