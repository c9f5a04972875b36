import {
  type Doc,
  type Input,
  Kind,
  noPlace,
  type ParagraphTemplate,
  type Place,
  type SnapshotData,
  type Vertex,
} from './format.ts';

const kindNames = [
  'function',
  'int',
  'float',
  'string',
  'boolean',
  'list',
  'dictionary',
  'matrix',
  'constructor',
  'function',
] as const;

export type ValueKind = (typeof kindNames)[number];

/** The visible value that a place is part of. `index` is into `inputs`, or is an intermediate's. */
export type Root =
  { kind: 'output'; place: Place } | { kind: 'input' | 'intermediate' | 'paragraph'; place: Place; index: number };

export interface Intermediate {
  index: number;
  /** Its doc's key and its occurrence, such as `takings#3`. Layout files and addresses use this. */
  id: string;
  doc: Doc;
  occurrence: number;
  value: Place;
  paragraph: Place;
}

/** The last index whose entry is at most `value`, or -1. */
export function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Reads the values in a snapshot. */
export class Snapshot {
  private byId?: Map<string, number>;
  private inputPlaces?: { latest: Int32Array; earlier: Int32Array };

  constructor(readonly data: SnapshotData) {}

  get output(): Place {
    return this.data.output;
  }

  get inputs(): readonly Input[] {
    return this.data.inputs;
  }

  get placeCount(): number {
    return this.data.places.vertex.length;
  }

  /** The place after the output's last part. */
  get outputEnd(): Place {
    return this.data.intermediates.value[0] ?? this.placeCount;
  }

  kind(place: Place): ValueKind {
    return kindNames[this.data.vertices.kind[this.data.places.vertex[place]]];
  }

  /** Whether it is a number, a string, a Boolean or a constructor without arguments, such as `None`. */
  isCell(place: Place): boolean {
    const kind = this.data.vertices.kind[this.data.places.vertex[place]];
    return (kind >= Kind.Int && kind <= Kind.Boolean) || (kind === Kind.Constructor && this.size(place) === 0);
  }

  number(place: Place): number {
    return this.data.vertices.value[this.data.places.vertex[place]];
  }

  string(place: Place): string {
    return this.data.strings[this.number(place)];
  }

  boolean(place: Place): boolean {
    return this.number(place) === 1;
  }

  /** How many items, entries, cells or arguments it has. */
  size(place: Place): number {
    return this.data.places.size[place];
  }

  part(place: Place, index: number): Place {
    return this.data.places.first[place] + index;
  }

  parts(place: Place): Place[] {
    const first = this.data.places.first[place];
    return Array.from({ length: this.size(place) }, (_, index) => first + index);
  }

  /** `noPlace` for a root. */
  parent(place: Place): Place {
    return this.data.places.parent[place];
  }

  indexInParent(place: Place): number {
    return place - this.data.places.first[this.parent(place)];
  }

  /** Dictionaries with the same keys give the very same array. */
  keys(dictionary: Place): readonly string[] {
    return this.data.shapes[this.number(dictionary)];
  }

  /** Undefined if the key is missing, or if the place holds no dictionary. */
  field(place: Place, key: string): Place | undefined {
    const index = this.kind(place) === 'dictionary' ? this.keys(place).indexOf(key) : -1;
    return index < 0 ? undefined : this.part(place, index);
  }

  dims(matrix: Place): [rows: number, columns: number] {
    const columns = this.number(matrix);
    return [columns === 0 ? 0 : this.size(matrix) / columns, columns];
  }

  matrixCell(matrix: Place, row: number, column: number): Place {
    return this.part(matrix, row * this.number(matrix) + column);
  }

  /** Undefined if the place holds no constructor. Longer tuples are named `Tuple`. */
  constructorName(place: Place): string | undefined {
    return this.kind(place) === 'constructor' ? this.data.constructors[this.number(place)].name : undefined;
  }

  /** Undefined for a `Paragraph` that was built from a list. */
  template(paragraph: Place): ParagraphTemplate | undefined {
    return this.data.constructors[this.number(paragraph)].template;
  }

  /** Visits a place and all its parts at any depth, breadth first, until `visit` returns true. */
  someWithin(place: Place, visit: (place: Place) => unknown): boolean {
    const { first, size } = this.data.places;
    // The parts of adjacent places are adjacent, so each level is one range.
    for (let start = place, end = place + 1; start < end; ) {
      let nextStart = 0;
      let nextEnd = 0;
      for (let at = start; at < end; at++) {
        if (visit(at) === true) return true;
        if (size[at] === 0) continue;
        if (nextEnd === 0) nextStart = first[at];
        nextEnd = first[at] + size[at];
      }
      start = nextStart;
      end = nextEnd;
    }
    return false;
  }

  cellsWithin(place: Place): Place[] {
    const cells: Place[] = [];
    this.someWithin(place, (part) => this.isCell(part) && void cells.push(part));
    return cells;
  }

  root(place: Place): Root {
    const { inputs, output, intermediates } = this.data;
    if (place < output) {
      const index = inputs.findLastIndex((input) => input.place <= place);
      return { kind: 'input', place: inputs[index].place, index };
    }
    if (place < this.outputEnd) return { kind: 'output', place: output };
    const index = lastAtMost(intermediates.value, place);
    return place < intermediates.paragraph[index]
      ? { kind: 'intermediate', place: intermediates.value[index], index }
      : { kind: 'paragraph', place: intermediates.paragraph[index], index };
  }

  get intermediateCount(): number {
    return this.data.intermediates.doc.length;
  }

  intermediate(index: number): Intermediate {
    const { doc, occurrence, value, paragraph } = this.data.intermediates;
    const source = this.data.docs[doc[index]];
    const id = `${source.key}#${occurrence[index]}`;
    return { index, id, doc: source, occurrence: occurrence[index], value: value[index], paragraph: paragraph[index] };
  }

  intermediateWithId(id: string): Intermediate | undefined {
    this.byId ??= new Map(Array.from(this.data.intermediates.doc, (_, index) => [this.intermediate(index).id, index]));
    const index = this.byId.get(id);
    return index === undefined ? undefined : this.intermediate(index);
  }

  /** The index of the intermediate that a vertex is part of, or -1. */
  intermediateAt(vertex: Vertex): number {
    const { firstVertex, endVertex } = this.data.intermediates;
    const index = lastAtMost(firstVertex, vertex);
    return index >= 0 && vertex < endVertex[index] ? index : -1;
  }

  /** The input cells that hold a vertex. One value can stand in several. */
  inputCellsAt(vertex: Vertex): Place[] {
    this.inputPlaces ??= this.indexInputs();
    const { latest, earlier } = this.inputPlaces;
    const cells: Place[] = [];
    for (let place = latest[vertex]; place !== noPlace; place = earlier[place]) cells.push(place);
    return cells.reverse();
  }

  private indexInputs() {
    const latest = new Int32Array(this.data.vertices.kind.length).fill(noPlace);
    const earlier = new Int32Array(this.output);
    for (let place = 0; place < this.output; place++) {
      if (!this.isCell(place)) continue;
      const vertex = this.data.places.vertex[place];
      earlier[place] = latest[vertex];
      latest[vertex] = place;
    }
    return { latest, earlier };
  }
}
