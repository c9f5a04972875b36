import { placeAt } from '../../common/snapshot/index.ts';
import type { SomeVertices } from '../../common/studio/graph.ts';
import type { Graph } from '../runtime/graph/graph.ts';
import { BOOLEAN, CHOICE, isNumberKind, JUNCTION, STRING, type Vertex } from '../runtime/graph/vertex.ts';
import { sourceText } from '../runtime/index.ts';
import { numberOf } from '../runtime/values/scalars.ts';
import { Describer } from './describe.ts';
import type { Landmarks } from './landmarks.ts';
import type { Scope } from './scope.ts';

const mostFound = 30;

/** After this many from one site, the rest of its vertices wait until other sites have had their turn. */
const mostAlike = 5;

/** A number matches to as many decimals as were typed, since the document shows numbers rounded. */
function valueTest(g: Graph, text: string): (vertex: Vertex) => boolean {
  const digits = text.replace(/,(?=\d{3})/g, '').replace('−', '-');
  const number = /^[-+]?\.?\d/.test(digits) ? Number(digits) : Number.NaN;
  const decimals = /\.(\d+)$/.exec(digits)?.[1].length;
  const tolerance = decimals ? 0.5 * 10 ** -decimals : 0;
  const words = text.replace(/^"(.+)"$/, '$1').toLowerCase();
  const strings = Uint8Array.from(g.strings, (string) => Number(string.slice(0, 4096).toLowerCase().includes(words)));
  const truth = ['false', 'true'].indexOf(words);
  return (vertex) => {
    const kind = g.kind(vertex);
    if (isNumberKind(kind)) return Math.abs(numberOf(g, vertex) - number) <= tolerance;
    return kind === STRING ? strings[g.c(vertex)] === 1 : kind === BOOLEAN && g.c(vertex) === truth;
  };
}

/** By site: 2 where the text names its operation, function or column, and 1 where its source holds the text. */
function siteMatches({ g, run }: Landmarks, text: string): Uint8Array {
  const words = text.toLowerCase();
  return Uint8Array.from(g.sites, ({ operation, library, data, span }) => {
    if ([operation, library, data?.column].some((name) => name?.toLowerCase() === words)) return 2;
    const isCode = Number.isNaN(Number(text));
    return Number(isCode && span !== undefined && sourceText(run.program, span).toLowerCase().includes(words));
  });
}

/** The vertex that an id such as `v12` or a path such as `image[1,2]` names, or 0. */
function named({ g, snapshot, shown }: Landmarks, text: string): Vertex {
  const place = placeAt(snapshot, text);
  if (place !== undefined) return shown.vertex[place];
  const vertex = Number(/^v(\d+)$/.exec(text)?.[1]);
  return vertex < g.count ? vertex : 0;
}

/** Finds vertices by value, operation, source, column, path or id. */
export function search(landmarks: Landmarks, scope: Scope, query: string): SomeVertices {
  const { g } = landmarks;
  const text = query.trim().replace(/\s+/g, ' ');
  if (text === '') return { count: 0, first: [] };
  const exact = named(landmarks, text);
  const hasValue = valueTest(g, query.trim());
  const sites = siteMatches(landmarks, text);
  // Best first: in view before out of view, then by value, by name, and by source.
  const ranks = Array.from({ length: 7 }, (): Vertex[] => []);
  const alike = new Int32Array(2 * g.sites.length);
  let count = Number(exact !== 0);
  for (let vertex = 1; vertex < g.count; vertex++) {
    // A choice only repeats a value, but one that the document shows is worth finding.
    if (vertex === exact || (g.form(vertex) === CHOICE && !landmarks.isOutput(vertex))) continue;
    const match = hasValue(vertex) ? 3 : g.kind(vertex) === JUNCTION ? 0 : sites[g.siteId(vertex)];
    if (match === 0) continue;
    count += 1;
    const isInView = scope.strength[vertex] !== 0;
    const isRepeat = alike[2 * g.siteId(vertex) + Number(isInView)]++ >= mostAlike;
    const rank = ranks[isRepeat ? 6 : (isInView ? 3 : 6) - match];
    if (rank.length < mostFound) rank.push(vertex);
  }
  const describer = new Describer(landmarks, scope.strength);
  const found = [...(exact ? [exact] : []), ...ranks.flat()].slice(0, mostFound);
  return { count, first: found.map((vertex) => describer.vertex(vertex)) };
}
