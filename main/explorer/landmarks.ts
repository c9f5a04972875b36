import { noPlace, type Place, Snapshot } from '../../common/snapshot/index.ts';
import { lastAtMost } from '../../common/snapshot/snapshot.ts';
import type { Graph } from '../runtime/graph/graph.ts';
import { COPY, type SiteId, type Vertex } from '../runtime/graph/vertex.ts';
import type { Run, TakenSnapshot } from '../runtime/index.ts';
import { type ShownVertices, withOwnOutput } from './shown-vertices.ts';

/** Ties the vertices of a run to what an author knows by name: its inputs, intermediates, output and library calls. */
export class Landmarks {
  readonly g: Graph;
  readonly snapshot: Snapshot;
  readonly shown: ShownVertices;
  /** By vertex: one more than a place that shows it and has no parts.  */
  private readonly places: Int32Array;
  /** The first vertex of each intermediate. */
  private readonly starts: Int32Array;

  constructor(
    readonly run: Run,
    private readonly taken: TakenSnapshot,
  ) {
    this.g = run.graph;
    this.snapshot = new Snapshot(taken.data);
    this.shown = withOwnOutput(this.g, this.snapshot, taken.raw);
    this.places = new Int32Array(this.g.count);
    this.starts = taken.raw.intermediate.map((index) => run.recording.value.items[index]);
    const { size } = taken.data.places;
    const { outputEnd } = this.snapshot;
    for (let place = size.length - 1; place >= 0; place--) {
      const vertex = this.shown.vertex[place];
      // Of an intermediate, only its own copies count: its paragraph shows values that belong elsewhere.
      const isOwn = place < outputEnd || this.g.form(vertex) === COPY;
      if (size[place] === 0 && isOwn) this.places[vertex] = place + 1;
    }
  }

  /** `noPlace` if the document does not show it as a cell. */
  placeOf(vertex: Vertex): Place {
    return this.places[vertex] + noPlace;
  }

  isInput(vertex: Vertex): boolean {
    const place = this.placeOf(vertex);
    return place !== noPlace && place < this.snapshot.output;
  }

  /** The index of the input that an input cell is part of. */
  inputOf(cell: Vertex): number {
    return this.snapshot.inputs.findLastIndex(({ place }) => place <= this.placeOf(cell));
  }

  isOutput(vertex: Vertex): boolean {
    const place = this.placeOf(vertex);
    return place >= this.snapshot.output && place < this.snapshot.outputEnd;
  }

  /** The index in the snapshot of the intermediate that a vertex is part of, or -1. */
  intermediateOf(vertex: Vertex): number {
    if (this.g.form(vertex) !== COPY) return -1;
    const index = lastAtMost(this.starts, vertex);
    return index >= 0 && vertex < this.run.recording.end.items[this.taken.raw.intermediate[index]] ? index : -1;
  }

  /**
   * Gives a function from a vertex to the site of the author's innermost library call that was in progress when it was
   * made, or 0. It must be asked about vertices in descending order.
   */
  libraryCalls(): (vertex: Vertex) => SiteId {
    const { items, length } = this.run.recording.libraryCalls;
    // Calls are recorded as they end, so going backwards meets each before those inside it.
    let next = length - 3;
    const open: number[] = [];
    const leave = (vertex: Vertex) => {
      while (open.length > 0 && items[open[open.length - 1] + 1] > vertex) open.pop();
    };
    return (vertex) => {
      for (; next >= 0 && items[next + 2] > vertex; next -= 3) if (items[next + 1] <= vertex) open.push(next);
      leave(vertex);
      return open.length > 0 ? items[open[open.length - 1]] : 0;
    };
  }
}
