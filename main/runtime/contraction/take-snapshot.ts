import { folderOf, relativePath } from '../../../common/file-path.ts';
import { type Input, type Intermediates, Kind, type SnapshotData } from '../../../common/snapshot/format.ts';
import type { Run } from '../evaluate.ts';
import { Fault, RunFault } from '../fault.ts';
import { origin } from '../graph/edges.ts';
import { IntList } from '../graph/int-list.ts';
import { STRING } from '../graph/vertex.ts';
import { locateFault } from '../locate-fault.ts';
import { isCell } from '../values/constructors.ts';
import { Catalogue } from './catalogue.ts';
import { ColumnFilter, type DataFile } from './columns.ts';
import { chooseDetail, mostInFullDetail } from './detail.ts';
import { Emitter } from './emit.ts';
import { RawPlaces } from './places.ts';
import { reachContext, reachUpstream } from './reach.ts';
import { DEPENDENT, KEPT, REACHED, type States } from './state.ts';

export interface SnapshotOptions {
  /** Which of the data columns that nothing used to keep. By default all are kept. */
  keepColumns?: 'all' | ((file: string, column: string) => boolean);
  /** See `mostInFullDetail`. */
  fullDetail?: number;
}

export interface TakenSnapshot {
  data: SnapshotData;
  /** Empty when all columns are kept. */
  files: DataFile[];
  /** For each place, its raw vertex and its raw context, and for each intermediate, its index in the run's recording. */
  raw: { vertex: Int32Array; context: Int32Array; intermediate: Int32Array };
}

/** The visible values of a run, laid out. */
interface Visible {
  places: RawPlaces;
  inputs: Input[];
  output: number;
  outputEnd: number;
  /** Indexes into the recording, with the places of their values and paragraphs. */
  shown: { index: Int32Array; value: Int32Array; paragraph: Int32Array };
}

function layOut(run: Run, fileName: (file: string) => string, filter?: ColumnFilter): Visible {
  const { graph: g, recording } = run;
  const places = new RawPlaces(g, filter?.leaveOut);
  const inputs = run.inputs.flatMap(({ name, value }): Input[] => {
    if (filter?.leaveOut?.(value)) return [];
    const file = g.site(origin(g, value)).data?.file;
    return [{ name, place: places.addRoot(value, true), ...(file && { file: fileName(file) }) }];
  });
  const output = places.addRoot(run.output, false);
  const outputEnd = places.count;
  const index = Int32Array.from({ length: recording.doc.length }, (_, at) => at).filter(
    (at) => filter?.showsIntermediate(at) ?? true,
  );
  const shown = { index, value: new Int32Array(index.length), paragraph: new Int32Array(index.length) };
  for (let at = 0; at < index.length; at++) {
    shown.value[at] = places.addRoot(recording.value.items[index[at]], false);
    shown.paragraph[at] = places.addRoot(recording.paragraph.items[index[at]], false);
  }
  return { places, inputs, output, outputEnd, shown };
}

/** A slice can start or end at a cell of an input or the output, or at any part of an intermediate. */
function markSources({ graph: g, recording }: Run, { places, outputEnd, shown }: Visible, states: States): void {
  const { items } = places.vertex;
  for (let place = 0; place < outputEnd; place++) if (isCell(g, items[place])) states[items[place]] = DEPENDENT;
  for (const index of shown.index) states.fill(DEPENDENT, recording.value.items[index], recording.end.items[index]);
}

function markVisible({ graph: g }: Run, { places }: Visible, states: States, catalogue: Catalogue): void {
  for (let place = 0; place < places.count; place++) {
    const vertex = places.vertex.items[place];
    states[vertex] |= REACHED | KEPT;
    if (g.kind(vertex) === STRING) catalogue.visibleStrings[g.c(vertex)] = 1;
    reachContext(states, places.context.items[place]);
  }
}

function emitAll({ recording }: Run, { shown }: Visible, emitter: Emitter): Intermediates {
  const { index, value, paragraph } = shown;
  const firstVertex = new Int32Array(index.length);
  const endVertex = new Int32Array(index.length);
  let done = 1;
  for (let at = 0; at < index.length; at++) {
    const first = recording.value.items[index[at]];
    emitter.emit(done, first);
    firstVertex[at] = emitter.count;
    done = recording.end.items[index[at]];
    emitter.emit(first, done);
    endVertex[at] = emitter.count;
  }
  emitter.emit(done, emitter.edgeTo.length);
  const [doc, occurrence] = [recording.doc, recording.occurrence].map(({ items }) => index.map((at) => items[at]));
  return { doc, occurrence, value, paragraph, firstVertex, endVertex };
}

function contract(run: Run, { keepColumns = 'all', fullDetail = mostInFullDetail }: SnapshotOptions): TakenSnapshot {
  const g = run.graph;
  const fileName = (file: string) => relativePath(folderOf(g.tables.document), file);
  const filter = keepColumns === 'all' ? undefined : new ColumnFilter(run, fileName, keepColumns);
  const visible = layOut(run, fileName, filter);
  const { places, inputs, output } = visible;

  const states: States = g.arena.array('states', Uint8Array, g.count);
  const catalogue = new Catalogue(run, fileName);
  const { keptSites, foldedSites } = chooseDetail(run, states, fullDetail, () => markSources(run, visible, states));
  markVisible(run, visible, states, catalogue);
  const written = reachUpstream(g, states, keptSites);

  const emitter = new Emitter(g, states, catalogue, foldedSites, written);
  const intermediates = emitAll(run, visible, emitter);
  const vertices = emitter.vertices();
  const raw = { vertex: places.vertex.view(), context: places.context.view(), intermediate: visible.shown.index };
  for (const each of [raw.vertex, raw.context]) filter?.noteVisible(each);
  const vertex = emitter.renumber('vertex', raw.vertex);
  const context = emitter.renumber('context', raw.context);
  for (let at = 0, { items, length } = places.layouts; at < length; at += 2) {
    const container = vertex[items[at]];
    vertices.value[container] =
      vertices.kind[container] === Kind.Matrix ? items[at + 1] : catalogue.shape(items[at + 1]);
  }

  const { shapes, constructors, sites } = catalogue;
  const layout = {
    vertex,
    context,
    size: places.size.view(),
    first: places.first.view(),
    parent: places.parent.view(),
  };
  const tables = { strings: catalogue.strings.items, shapes, constructors, sites, docs: run.recording.docs };
  return {
    data: { vertices, places: layout, ...tables, intermediates, inputs, output },
    files: filter?.files ?? [],
    raw,
  };
}

/** Contracts a run to its visible values and the paths between them. It throws a `RunFault` past the memory limit. */
export function takeSnapshot(run: Run, options: SnapshotOptions = {}): TakenSnapshot {
  try {
    return contract(run, options);
  } catch (error) {
    if (!(error instanceof Fault || error instanceof RangeError)) throw error;
    throw new RunFault(locateFault(run.graph, error, new IntList(), run.program.output.span));
  }
}
