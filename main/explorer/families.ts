import { noPlace } from '../../common/snapshot/index.ts';
import type { GraphView, NodeKind } from '../../common/studio/graph.ts';
import { COPY, type SiteId, type Vertex } from '../runtime/graph/vertex.ts';
import { EdgeReader } from './edge-reader.ts';
import type { Landmarks } from './landmarks.ts';
import { type Scope, Strength } from './scope.ts';
import { isConstant, isPlumbing, plainKind, repeated } from './vertex-kind.ts';

/** Vertices that were made alike, such as one column of data or the products at one `*`. They can share a node. */
export interface Family {
  index: number;
  /** The same in every view of a run. */
  id: string;
  kind: NodeKind;
  count: number;
  first: Vertex;
  last: Vertex;
  /** The greatest among its vertices. */
  strength: number;
  /** Whether some input bears on it. The rest is fixed by the program. */
  dependent: boolean;
  /** The view unfolded it, so it is drawn even where there is no room. */
  asked: boolean;
  /** For library code, the author's call. */
  call: SiteId;
}

export interface Families {
  all: Family[];
  /** By vertex: one more than its family's index, or 0 if it is folded. */
  of: Int32Array;
}

/** Marks the members that an input, or the start of the paths, bears on. */
function markDependent(landmarks: Landmarks, scope: Scope, view: GraphView, edges: EdgeReader): Uint8Array {
  const { g } = landmarks;
  const dependent = new Uint8Array(g.count);
  const isData = Uint8Array.from(g.sites, ({ data }) => (data ? 1 : 0));
  for (const vertex of [...view.downstream, ...(view.focus.kind === 'paths' ? view.focus.ends : [])])
    dependent[vertex] = 1;
  const { members } = scope;
  for (let index = 0; index < members.length; index++) {
    const vertex = members[index];
    let found = dependent[vertex] | isData[g.siteId(vertex)] | Number(landmarks.isInput(vertex));
    if (found === 0) for (let at = edges.read(vertex) - 1; at >= 0; at--) found |= dependent[edges.target(at)];
    dependent[vertex] = found;
  }
  return dependent;
}

/** Families are told apart by one of these, by a number whose meaning it decides, and by their strength. */
const By = { Site: 0, Input: 1, Doc: 2, Output: 3, User: 4, Call: 5, Passing: 6, Junction: 7 } as const;
const byNames = Object.keys(By).map((name) => name.toLowerCase());

/** The id of the node that stands for the library calls at a site, less its ending. */
const callId = (call: SiteId): string => `${byNames[By.Call]}${call}`;

/** The output's words, captions and other constants. */
export const isFixedText = ({ id }: Family): boolean => id === `${byNames[By.Output]}0`;

/** Sorts the vertices in view into families, and folds the plumbing. */
export function familiesOf(landmarks: Landmarks, scope: Scope, view: GraphView): Families {
  const { g, snapshot } = landmarks;
  const { members, strength } = scope;
  const edges = new EdgeReader(g, view.edges);
  const dependent = markDependent(landmarks, scope, view, edges);
  const callOf = landmarks.libraryCalls();
  const [library, plumbing, junctions] = (['library', 'plumbing', 'junctions'] as const).map((fold) =>
    view.unfolded.includes(fold),
  );
  const isOpened = g.sites.map((_, site) => library || view.opened.some((id) => id.replace(/a$/, '') === callId(site)));
  const all: Family[] = [];
  const known = new Map<number, Family>();
  // Until its turn comes, a vertex's entry holds the site that uses it, or `repeats` if a cell's node stands for it.
  const of = new Int32Array(g.count);
  const repeats = -1;

  function family(vertex: Vertex, by: number, number: number, kind: NodeKind, asked = false, call = 0): Family {
    // Inputs divide as their highlights do. The rest divide into the formula and the tests around it.
    const aside = strength[vertex] < (kind === 'input' ? Strength.Control : Strength.Operand);
    const key = (number * 8 + by) * 2 + Number(aside);
    let found = known.get(key);
    if (!found) {
      const id = `${byNames[by]}${number}${aside ? 'a' : ''}`;
      const bounds = { count: 0, first: vertex, last: vertex };
      found = { index: all.length, id, kind, ...bounds, strength: 0, dependent: false, asked, call };
      known.set(key, found);
      all.push(found);
    }
    return found;
  }

  function familyOfCell(vertex: Vertex, site: SiteId, user: number): Family | undefined {
    const place = landmarks.placeOf(vertex);
    if (place === noPlace) return undefined;
    if (place < snapshot.output) {
      if (g.sites[site].data) return family(vertex, By.Site, site, 'input');
      return family(vertex, By.Input, snapshot.root(place).place, 'input');
    }
    const made = repeated(g, vertex);
    if (made !== vertex && !plumbing && g.form(made) !== COPY && plainKind(g, made) === 'operation') of[made] = repeats;
    const intermediate = landmarks.intermediateOf(vertex);
    if (intermediate >= 0) return family(vertex, By.Doc, snapshot.data.intermediates.doc[intermediate], 'intermediate');
    if (!isConstant(g, vertex)) return family(vertex, By.Output, site, 'output');
    return user > 0 ? undefined : family(vertex, By.Output, 0, 'output');
  }

  function familyOfRest(vertex: Vertex, site: SiteId, user: number): Family | undefined {
    const kind = plainKind(g, vertex);
    if (kind === 'junction') return junctions ? family(vertex, By.Junction, site, kind, true) : undefined;
    if (isPlumbing(kind)) {
      return plumbing ? family(vertex, kind === 'choice' ? By.Passing : By.Site, site, kind, true) : undefined;
    }
    if (user === repeats) return undefined;
    const call = g.sites[site].library ? callOf(vertex) : 0;
    if (call !== 0 && !isOpened[call])
      return kind === 'operation' ? family(vertex, By.Call, call, 'library', false, call) : undefined;
    if (g.sites[site].operation === 'paragraph') return undefined;
    // Each literal has a site of its own, so those of a long list would otherwise never share a node.
    if (kind === 'literal' && user > 0 && call === 0) return family(vertex, By.User, user, kind);
    return family(vertex, By.Site, site, kind, call !== 0, call);
  }

  for (let index = members.length - 1; index >= 0; index--) {
    const vertex = members[index];
    const site = g.siteId(vertex);
    const user = of[vertex];
    const found = familyOfCell(vertex, site, user) ?? familyOfRest(vertex, site, user);
    of[vertex] = found ? found.index + 1 : 0;
    if (found) {
      found.count += 1;
      found.first = vertex;
      found.strength = Math.max(found.strength, strength[vertex]);
      found.dependent ||= dependent[vertex] === 1;
    }
    const passed = found || user === repeats ? site : user;
    for (let at = edges.read(vertex) - 1; at >= 0; at--) if (edges.kind(at) === 0) of[edges.target(at)] ||= passed;
  }
  return { all, of };
}
