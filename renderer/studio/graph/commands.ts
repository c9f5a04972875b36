import type { FoldKind, GraphNode } from '../../../common/studio/graph.ts';
import type { Command } from '../state/commands.ts';
import { expand, openNode, showSlice, startPaths, toggleFold } from './actions.ts';
import { fitPicture, zoomBy } from './drawing.ts';
import { focusSearch } from './focus.ts';
import { formats, save } from './saving.ts';
import { changeDetail, goBack, openSelection, rooms } from './scenes.ts';
import { current, detailsShown, scene } from './state.ts';

/** The keys work while the picture has the focus: see keyboard.ts. */
function command(id: string, title: string, key: string, run: () => unknown, can: () => unknown = () => true): Command {
  const keys = key ? [key] : undefined;
  const enabled = () => Boolean(scene.value && can());
  return { id: `graph.${id}`, group: 'Graph', title, keys, boundByPane: true, enabled, run };
}

function onNode(
  id: string,
  title: string,
  key: string,
  run: (node: GraphNode) => unknown,
  can: (node: GraphNode) => boolean,
) {
  const enabled = () => current.value && can(current.value);
  return command(id, title, key, () => current.value && run(current.value), enabled);
}

const isVertex = ({ vertex }: GraphNode) => vertex !== undefined;

const foldNames: Record<FoldKind, string> = {
  library: 'library calls',
  plumbing: 'list plumbing',
  junctions: 'junctions',
};

function foldCommand(kind: FoldKind): Command {
  const verb = scene.value?.view.unfolded.includes(kind) ? 'Fold' : 'Unfold';
  return command(kind, `${verb} ${foldNames[kind]}`, '', () => toggleFold(kind));
}

function toggleDetails(): void {
  detailsShown.value = !detailsShown.peek();
}

const room = () => scene.value?.view.room ?? 0;
const hidden = () => (scene.value?.picture.counts.bundled ?? 0) + (scene.value?.picture.counts.folded ?? 0);

export const graphCommands = (): Command[] => [
  command('search', 'Search the graph', '/', focusSearch),
  command('back', 'Go back', 'Backspace', goBack, () => scene.value?.earlier),
  command('reset', 'Start again from the selection', '', openSelection),
  command('fit', 'Fit the picture', '0', fitPicture),
  command('zoomIn', 'Zoom in', '=', () => zoomBy(1.25)),
  command('zoomOut', 'Zoom out', '-', () => zoomBy(0.8)),
  command(
    'more',
    'Draw more',
    '',
    () => changeDetail(1.7),
    () => room() < rooms.most && hidden() > 0,
  ),
  command(
    'less',
    'Draw less',
    '',
    () => changeDetail(1 / 1.7),
    () => room() > rooms.least,
  ),
  ...(['library', 'plumbing', 'junctions'] as const).map(foldCommand),
  onNode('open', 'Open the bundle or call', 'O', openNode, (node) => !isVertex(node)),
  onNode('upstream', 'Expand upstream', 'U', (node) => expand(node, 'upstream'), isVertex),
  onNode('downstream', 'Expand downstream', 'D', (node) => expand(node, 'downstream'), isVertex),
  onNode('paths', 'Show the paths to another vertex', 'P', startPaths, isVertex),
  onNode('slice', 'Show only its slice', 'S', showSlice, ({ place }) => place !== undefined),
  onNode('details', 'List its raw edges', 'I', toggleDetails, isVertex),
  ...formats.map((format) => command(format, `Save as ${format.toUpperCase()}`, '', () => save(format))),
];
