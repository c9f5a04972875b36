import { DataFault, type DataFormat, type DataOptions, DataTable, type LoadedData } from '../../../../common/data.ts';
import type { Span } from '../../../../common/diagnostic.ts';
import { baseName, folderOf, joinPath } from '../../../../common/file-path.ts';
import { nearest } from '../../../language/index.ts';
import { Fault } from '../../fault.ts';
import { choose, joinAll, origin } from '../../graph/edges.ts';
import type { Graph } from '../../graph/graph.ts';
import { BOOLEAN, DICTIONARY, isNumberKind, MADE, type SiteId, STRING, type Vertex } from '../../graph/vertex.ts';
import { entriesOf, expectDictionary } from '../../values/dictionaries.ts';
import { fromData } from '../../values/from-data.ts';
import { isList, walk } from '../../values/lists.ts';
import { mismatch } from '../../values/mismatch.ts';
import { everyPart } from '../../values/parts.ts';
import { expectString, numberOf, stringOf } from '../../values/scalars.ts';

const deepestOption = 4;

function plainValue(g: Graph, site: SiteId, value: Vertex, depth = 0): unknown {
  const kind = g.kind(value);
  if (kind === STRING) return stringOf(g, value);
  if (kind === BOOLEAN) return g.c(value) === 1;
  if (isNumberKind(kind)) return numberOf(g, value);
  if (depth < deepestOption && isList(g, value))
    return walk(g, site, value).items.map((item) => plainValue(g, site, item, depth + 1));
  if (depth < deepestOption && kind === DICTIONARY) {
    return Object.fromEntries(
      entriesOf(g, value).map((entry) => [entry.key, plainValue(g, site, entry.value, depth + 1)]),
    );
  }
  throw mismatch(g, site, 'options made of strings, numbers and Booleans', value);
}

function read(g: Graph, site: SiteId, format: DataFormat, file: string, options: DataOptions): LoadedData | undefined {
  try {
    return g.effects.loadData(format, file, options);
  } catch (error) {
    throw error instanceof DataFault ? new Fault(site, error.message, error.hint) : error;
  }
}

function missingFile(g: Graph, site: SiteId, written: string, file: string): Fault {
  if (/^[a-z][a-z+]+:\/\//i.test(written)) {
    return new Fault(
      site,
      `Data cannot be fetched from ${written}.`,
      'Download the file, and put it beside the document.',
    );
  }
  const near = nearest(baseName(file), g.effects.listFolder?.(folderOf(file)) ?? []);
  const hint = near
    ? `Did you mean ${JSON.stringify(joinPath(folderOf(written), near))}?`
    : 'A path starts from the folder of the file that names it.';
  return new Fault(site, `There is no file ${JSON.stringify(written)}.`, hint);
}

function rowsIn({ value }: LoadedData): number {
  if (value instanceof DataTable) return value.rowNumbers.length;
  return Array.isArray(value) ? value.length : 1;
}

function loadOnce(
  g: Graph,
  site: SiteId,
  format: DataFormat,
  written: string,
  options: DataOptions,
  span?: Span,
): Vertex {
  const { loaded, document, warnings } = g.tables;
  const files = [...new Set([span?.file ?? document, document].map((from) => joinPath(folderOf(from), written)))];
  for (const file of files) {
    const key = JSON.stringify([format, file, options]);
    const known = loaded.get(key);
    if (known) return known.value;
    const data = read(g, site, format, file, options);
    if (!data) continue;
    const first = g.count;
    const value = fromData(g, file, data.value);
    const call = g.sites[site].span ?? span ?? { file: document, start: 0, end: 0 };
    loaded.set(key, { file, value, first, end: g.count, rows: rowsIn(data), span: call });
    for (const message of data.notes) warnings.push({ severity: 'warning', span: call, message });
    return value;
  }
  throw missingFile(g, site, written, files[0]);
}

/** A literal written inside the call cannot be an input, so the data need not consult it. */
function isWrittenIn(g: Graph, call: Span | undefined, value: Vertex): boolean {
  const { span } = g.site(value);
  if (!call || !span || g.form(value) !== MADE || g.chosen(value) !== 0) return false;
  return span.file === call.file && span.start >= call.start && span.end <= call.end && g.a(value) === 0;
}

/** `options` is 0 when there are none. */
export function load(g: Graph, site: SiteId, format: DataFormat, options: Vertex, path: Vertex): Vertex {
  if (options !== 0) expectDictionary(g, site, options);
  const written = expectString(g, site, path).replaceAll('\\', '/');
  const given = options === 0 ? {} : (plainValue(g, site, options) as DataOptions);
  const call = g.sites[site].span;
  const value = loadOnce(g, site, format, written, given, g.site(origin(g, path)).span ?? call);
  const deciding = [path, ...(options === 0 ? [] : everyPart(g, site, options))].filter(
    (part) => !isWrittenIn(g, call, part),
  );
  return choose(g, site, value, joinAll(g, site, deciding));
}
