import { edgeKinds, type GraphEdge, type GraphNode, type GraphView } from '../../common/studio/graph.ts';
import type { GraphListing } from '../../common/studio/graph-files.ts';
import { Describer } from './describe.ts';
import { EdgeReader } from './edge-reader.ts';
import type { Landmarks } from './landmarks.ts';
import type { Scope } from './scope.ts';

/** Every vertex and edge in view, with nothing folded. Each is described only as it is read. */
export function rawListing(
  landmarks: Landmarks,
  { members, strength, contexts }: Scope,
  view: GraphView,
): GraphListing {
  const { g } = landmarks;
  const describer = new Describer(landmarks, strength);

  function* nodes(): Iterable<GraphNode> {
    const calls = members.toReversed().map(landmarks.libraryCalls()).reverse();
    for (let index = 0; index < members.length; index++) yield describer.vertex(members[index], calls[index]);
  }

  function* edges(): Iterable<GraphEdge> {
    const reader = new EdgeReader(g, view.edges);
    for (const vertex of members) {
      for (let at = 0, count = reader.read(vertex); at < count; at++) {
        const kind = edgeKinds[reader.kind(at)];
        if (strength[reader.target(at)]) yield { from: `v${reader.target(at)}`, to: `v${vertex}`, kind, folded: false };
      }
    }
    for (let at = 0; at < contexts.length; at += 2) {
      // The context of a container can be the container itself, or be made from it.
      const [cell, context] = [contexts[at], contexts[at + 1]];
      if (landmarks.placeOf(cell) >= 0 && cell !== context)
        yield { from: `v${context}`, to: `v${cell}`, kind: 'consulted', folded: false };
    }
  }

  const counts = { run: g.count - 1, drawn: members.length, bundled: 0, folded: 0 };
  return { counts, nodes: nodes(), edges: edges(), groups: describer.groups.values() };
}
