import {
  outputScalars,
  type Place,
  pathOf,
  Snapshot,
  tracer,
  valueJson,
  valueText,
} from '../../common/snapshot/index.ts';
import { wordsOf } from '../export/words.ts';
import { takeSnapshot } from '../runtime/index.ts';
import { CommandDocument } from './document.ts';
import type { Jobs } from './jobs.ts';
import { printLines, printPieces, progress, warn } from './output.ts';
import { selectedPlace } from './select.ts';

/** By path, as it was typed. */
type Selections = Map<string, Place>;

const cellKeys = ['contributed', 'consulted', 'affects'] as const;
const longestValue = 100;

function* tracesAsJson(snapshot: Snapshot, selections: Selections): Iterable<string> {
  const traceOf = tracer(snapshot);
  yield `{"value":${valueJson(snapshot, snapshot.output)},"traces":{`;
  let separator = '';
  for (const [path, place] of selections) {
    const found = traceOf(place);
    yield `${separator}${JSON.stringify(path)}:{`;
    for (const key of cellKeys) yield `"${key}":${JSON.stringify(found[key].map((cell) => pathOf(snapshot, cell)))},`;
    yield '"intermediates":[';
    for (const [position, index] of found.intermediates.entries()) {
      const { paragraph, value } = snapshot.intermediate(index);
      yield `${position > 0 ? ',' : ''}{"doc":${valueJson(snapshot, paragraph)},"value":${valueJson(snapshot, value)}}`;
    }
    yield ']}';
    separator = ',';
  }
  yield '}}\n';
}

function* tracesAsLines(snapshot: Snapshot, selections: Selections): Iterable<string> {
  const traceOf = tracer(snapshot);
  const shown = (place: Place) => `${pathOf(snapshot, place)} = ${valueText(snapshot, place, longestValue)}`;
  let isFirst = true;
  for (const place of selections.values()) {
    const found = traceOf(place);
    if (!isFirst) yield '';
    isFirst = false;
    yield shown(place);
    for (const key of cellKeys) {
      if (found[key].length > 0) yield `  ${key}:`;
      for (const cell of found[key]) yield `    ${shown(cell)}`;
    }
    if (cellKeys.every((key) => found[key].length === 0)) yield '  no input or output cell is linked to it';
    if (found.intermediates.length > 0) yield '  intermediates:';
    for (const index of found.intermediates) {
      const { paragraph, value } = snapshot.intermediate(index);
      yield `    ${shown(value)}`;
      yield `      ${wordsOf(snapshot, paragraph).replace(/\s+/g, ' ').trim()}`;
    }
  }
}

export function trace(job: Jobs['trace']): void {
  const document = new CommandDocument(job);
  const finished = document.evaluate(document.readLayout());
  const snapshot = new Snapshot(document.contract(finished, () => takeSnapshot(finished.run).data));
  progress('Tracing');
  const selections: Selections = new Map(
    job.select.length > 0
      ? job.select.map((path) => [path, selectedPlace(snapshot, path)])
      : outputScalars(snapshot).map((place) => [pathOf(snapshot, place), place]),
  );
  if (job.json) printPieces(tracesAsJson(snapshot, selections));
  else if (selections.size === 0) warn('The output has no number, string or Boolean. Name a part with --select.');
  else printLines(tracesAsLines(snapshot, selections));
}
