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
  /** Whether some input bears on it, or no input is in view. The rest is fixed by the program. */
  dependent: boolean;
  /** The view unfolded it, so it is drawn even where there is no room. */
  asked: boolean;
  /** For library code, the author's call. */
  call: SiteId;
}

export interface Families {
  /** Nearest the output first. */
  all: Family[];
  /** By vertex: one more than its family's index, or 0 if it is folded. */
  of: Int32Array;
}

/** Families are told apart by one of these, by a number whose meaning it decides, and by their strength. */
const By = { Site: 0, Input: 1, Doc: 2, Output: 3, User: 4, Call: 5, Passing: 6, Junction: 7 } as const;
const byNames = Object.keys(By).map((name) => name.toLowerCase());

/** The output's words, captions and other constants. */
export const isFixedText = ({ id }: Family): boolean => id === `${byNames[By.Output]}0`;

/** In place of a user: the node of a cell that repeats this vertex stands for it too. */
const repeats = -1;

/** Each `place…` method puts a vertex in its family, and gives one more than that family's index, or 0 to fold it. */
class Sorter {
  readonly all: Family[] = [];
  /** Until a vertex's turn comes, its entry holds the site that takes it as an operand, or `repeats`. */
  readonly of: Int32Array;
  private readonly known: Int32Array;
  private readonly callOf: (vertex: Vertex) => SiteId;
  private readonly isOpened: boolean[];
  private readonly plumbing: boolean;
  private readonly junctions: boolean;

  constructor(
    private readonly landmarks: Landmarks,
    private readonly scope: Scope,
    { unfolded, opened }: GraphView,
  ) {
    const { g, snapshot } = landmarks;
    this.of = new Int32Array(g.count);
    this.known = new Int32Array((g.sites.length + snapshot.inputs.length + snapshot.data.docs.length) * 16);
    this.callOf = landmarks.libraryCalls();
    const ids = new Set(opened.map((id) => id.replace(/a$/, '')));
    this.isOpened = g.sites.map((_, site) => unfolded.includes('library') || ids.has(byNames[By.Call] + site));
    this.plumbing = unfolded.includes('plumbing');
    this.junctions = unfolded.includes('junctions');
  }

  sort(edges: EdgeReader): void {
    const { of, landmarks } = this;
    const { members } = this.scope;
    for (let index = members.length - 1; index >= 0; index--) {
      const vertex = members[index];
      const site = landmarks.g.siteId(vertex);
      const user = of[vertex];
      const isShown = landmarks.placeOf(vertex) !== noPlace;
      const family = (isShown && this.placeCell(vertex, site, user)) || this.placeOther(vertex, site, user);
      of[vertex] = family;
      const passed = family !== 0 || user === repeats ? site : user;
      if (passed === 0) continue;
      // Operands come first.
      for (let at = 0, count = edges.read(vertex); at < count && edges.kind(at) === 0; at++) {
        if (of[edges.target(at)] === 0) of[edges.target(at)] = passed;
      }
    }
  }

  private placeCell(vertex: Vertex, site: SiteId, user: number): number {
    const { landmarks } = this;
    const { g, snapshot } = landmarks;
    if (landmarks.isInput(vertex)) {
      if (g.sites[site].data) return this.place(vertex, By.Site, site, 'input');
      return this.place(vertex, By.Input, landmarks.inputOf(vertex), 'input');
    }
    const made = repeated(g, vertex);
    if (made !== vertex && !this.plumbing && g.form(made) !== COPY && plainKind(g, made) === 'operation')
      this.of[made] = repeats;
    const index = landmarks.intermediateOf(vertex);
    if (index >= 0) return this.place(vertex, By.Doc, snapshot.data.intermediates.doc[index], 'intermediate');
    if (!isConstant(g, vertex)) return this.place(vertex, By.Output, site, 'output');
    return user > 0 ? 0 : this.place(vertex, By.Output, 0, 'output');
  }

  private placeOther(vertex: Vertex, site: SiteId, user: number): number {
    const { g } = this.landmarks;
    const kind = plainKind(g, vertex);
    if (isPlumbing(kind)) {
      if (!(kind === 'junction' ? this.junctions : this.plumbing)) return 0;
      const by = kind === 'junction' ? By.Junction : kind === 'choice' ? By.Passing : By.Site;
      return this.place(vertex, by, site, kind, true);
    }
    if (user === repeats) return 0;
    const call = g.sites[site].library === undefined ? 0 : this.callOf(vertex);
    if (call !== 0 && !this.isOpened[call])
      return kind === 'operation' ? this.place(vertex, By.Call, call, 'library', false, call) : 0;
    // Each literal has a site of its own, so those of a long list would otherwise never share a node.
    if (kind === 'literal' && user > 0 && call === 0) return this.place(vertex, By.User, user, kind);
    return this.place(vertex, By.Site, site, kind, call !== 0, call);
  }

  private place(vertex: Vertex, by: number, number: number, kind: NodeKind, asked = false, call = 0): number {
    const strength = this.scope.strength[vertex];
    // Inputs divide as their highlights do. The rest divide into the formula and the tests around it.
    const aside = strength < (kind === 'input' ? Strength.Control : Strength.Operand) ? 1 : 0;
    const key = (number * 8 + by) * 2 + aside;
    if (this.known[key] === 0) {
      const id = `${byNames[by]}${number}${aside ? 'a' : ''}`;
      const [index, first, last] = [this.all.length, vertex, vertex];
      this.known[key] = this.all.push({
        index,
        id,
        kind,
        count: 0,
        first,
        last,
        strength,
        dependent: false,
        asked,
        call,
      });
    }
    const family = this.all[this.known[key] - 1];
    family.count += 1;
    family.first = vertex;
    if (family.strength < strength) family.strength = strength;
    if (this.scope.dependent[vertex] === 1) family.dependent = true;
    return this.known[key];
  }
}

/** Sorts the vertices in view into families, and folds the plumbing. */
export function familiesOf(landmarks: Landmarks, scope: Scope, view: GraphView): Families {
  const sorter = new Sorter(landmarks, scope, view);
  sorter.sort(new EdgeReader(landmarks.g, view.edges));
  if (!sorter.all.some(({ dependent }) => dependent)) for (const family of sorter.all) family.dependent = true;
  return { all: sorter.all, of: sorter.of };
}
