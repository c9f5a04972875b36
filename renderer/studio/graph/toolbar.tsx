import { Ellipsis, Undo2 } from 'lucide-preact';
import { type EdgeKind, edgeKinds } from '../../../common/studio/graph.ts';
import { Button, CommandButton } from '../controls/button.tsx';
import { commandItems, showMenu } from '../controls/menu.tsx';
import { toggleEdges } from './actions.ts';
import { EdgeSample } from './edge-sample.tsx';
import { Search } from './search.tsx';
import { scene } from './state.ts';

const meanings: Record<EdgeKind, string> = {
  operand: 'An operand edge: the value was computed from it.',
  control: 'A control edge: it decided that the value was made at all.',
  consulted: 'A consulted edge: it was looked at to pick the value.',
};

const menu = [
  ['reset', 'fit'],
  ['library', 'plumbing', 'junctions'],
  ['png', 'dot', 'json'],
];

function openMenu({ currentTarget }: { currentTarget: HTMLElement }): void {
  const { left: x, bottom: y } = currentTarget.getBoundingClientRect();
  const groups = menu.map((ids) => commandItems(...ids.map((id) => `graph.${id}`)));
  void showMenu({ name: 'Graph', at: { x, y }, groups });
}

/** The legend is also the filter. */
function Legend() {
  const followed = scene.value?.view.edges;
  return (
    <fieldset class="gx-legend" aria-label="Kinds of edge" disabled={!followed}>
      {edgeKinds.map((kind) => {
        const isOn = followed?.includes(kind) ?? true;
        const title = `${meanings[kind]} Click to ${isOn ? 'leave these out' : 'follow these'}.`;
        return (
          <Button key={kind} tone="quiet" role="switch" aria-checked={isOn} title={title} run={() => toggleEdges(kind)}>
            <EdgeSample kind={kind} />
            {kind}
          </Button>
        );
      })}
    </fieldset>
  );
}

export const Toolbar = () => (
  <div class="gx-toolbar">
    <Search />
    <Legend />
    <CommandButton id="graph.back" icon={Undo2} label="Go back" />
    <Button icon={Ellipsis} label="Fold and save" aria-haspopup="menu" onClick={openMenu} />
  </div>
);
