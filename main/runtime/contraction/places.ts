import { noPlace, type Place } from '../../../common/snapshot/format.ts';
import { addMany, ifChosen, join, origin } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { CONS, CONSTRUCT, DICTIONARY, MADE, MATRIX, NIL, type SiteId, type Vertex } from '../graph/vertex.ts';
import { argumentOf, constructorOf } from '../values/constructors.ts';
import { entriesOf, firstValue, shapeOf } from '../values/dictionaries.ts';
import { headOf, tailOf } from '../values/lists.ts';
import { cellCount, cellOf, columnCount, columnsVertex, rowsVertex } from '../values/matrices.ts';

/** What a place costs by the time that it is in a snapshot. */
const bytesPerPlace = 64;

/** Whether a dictionary's field is to be left out, given its value. */
export type FieldFilter = (value: Vertex) => boolean;

/** Lays out visible values as places, in terms of raw vertices. It may add junctions to the graph. */
export class RawPlaces {
  readonly vertex: IntList;
  readonly context: IntList;
  readonly size: IntList;
  readonly first: IntList;
  readonly parent: IntList;
  /** Pairs of a dictionary's or a matrix's place, and its shape or its number of columns. */
  readonly layouts: IntList;

  private readonly site: SiteId;

  constructor(
    private readonly g: Graph,
    private readonly leaveOut?: FieldFilter,
  ) {
    this.vertex = new IntList(g.arena, 'place vertex');
    this.context = new IntList(g.arena, 'place context');
    this.size = new IntList(g.arena, 'place size');
    this.first = new IntList(g.arena, 'place first');
    this.parent = new IntList(g.arena, 'place parent');
    this.layouts = new IntList(g.arena, 'place layouts');
    this.site = g.addSite({ operation: 'list', notation: 'call' });
  }

  get count(): number {
    return this.vertex.length;
  }

  /** An input is shown where its cells were made, so a slice finds them however they were passed on. */
  addRoot(value: Vertex, isInput: boolean): Place {
    const { g } = this;
    const root = this.count;
    this.add(value, 0, noPlace);
    for (let place = root; place < this.count; place++) {
      const vertex = this.vertex.items[place];
      const first = this.count;
      if (g.kind(vertex) >= CONSTRUCT) this.addParts(place, vertex, isInput);
      this.first.push(first);
      this.size.push(this.count - first);
      if (isInput) this.vertex.items[place] = origin(g, this.vertex.items[place]);
    }
    return root;
  }

  private add(value: Vertex, context: Vertex, parent: Place): void {
    if ((this.count & 0xffff) === 0xffff) this.g.requireBytes(this.site, this.count * bytesPerPlace);
    this.vertex.push(value);
    this.context.push(context);
    this.parent.push(parent);
  }

  private addParts(place: Place, value: Vertex, isInput: boolean): void {
    const { g, site } = this;
    const context = isInput ? 0 : join(g, site, this.context.items[place], ifChosen(g, value), 0);
    switch (g.kind(value)) {
      case CONSTRUCT: {
        const arity = constructorOf(g, value)?.arity ?? 0;
        for (let index = 0; index < arity; index++) this.add(argumentOf(g, value, index), context, place);
        break;
      }
      case CONS:
        this.addItems(place, value, context, isInput);
        break;
      case DICTIONARY:
        this.addFields(place, value, context);
        break;
      case MATRIX: {
        const layout = g.c(value);
        // Other dimensions could take a cell away.
        const shaped = isInput ? 0 : join(g, site, context, rowsVertex(g, layout), columnsVertex(g, layout));
        for (let index = 0, count = cellCount(g, layout); index < count; index++)
          this.add(cellOf(g, layout, index), shaped, place);
        this.context.items[place] = shaped;
        this.layouts.push(place);
        this.layouts.push(columnCount(g, layout));
      }
    }
  }

  /** A list's own vertex stands for all its cells. */
  private addItems(place: Place, list: Vertex, outer: Vertex, isInput: boolean): void {
    const { g, site } = this;
    const common = g.form(list) === MADE ? g.a(list) : 0;
    const mark = g.stack.length;
    let context = outer;
    for (let cell = list; g.kind(cell) === CONS; ) {
      this.add(headOf(g, cell), context, place);
      cell = tailOf(g, cell);
      if (isInput) continue;
      if (g.form(cell) !== MADE || g.a(cell) !== common) g.stack.push(cell);
      if (g.kind(cell) === CONS) context = join(g, site, context, ifChosen(g, cell), 0);
    }
    if (g.stack.length === mark) return;
    g.stack.push(list);
    this.vertex.items[place] = addMany(g, site, NIL, 0, { control: g.stack.popAbove(mark) });
  }

  private addFields(place: Place, value: Vertex, context: Vertex): void {
    const { g, leaveOut } = this;
    let shape = shapeOf(g, value);
    if (shape >= 0 && !leaveOut) {
      const start = g.c(value) + firstValue;
      const end = start + g.tables.shapes.items[shape].keys.length;
      for (let slot = start; slot < end; slot++) this.add(g.parts.items[slot], context, place);
    } else {
      const entries = entriesOf(g, value).filter((entry) => !leaveOut?.(entry.value));
      for (const entry of entries) this.add(entry.value, context, place);
      shape = g.tables.shape(entries.map((entry) => entry.key));
    }
    this.layouts.push(place);
    this.layouts.push(shape);
  }
}
