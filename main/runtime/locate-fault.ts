import type { Call, Diagnostic, Span } from '../../common/diagnostic.ts';
import { baseName } from '../../common/file-path.ts';
import { Fault } from './fault.ts';
import { origin } from './graph/edges.ts';
import type { Graph } from './graph/graph.ts';
import type { IntList } from './graph/int-list.ts';
import { CONS, DERIVED, type Vertex } from './graph/vertex.ts';

const mostCalls = 12;
const mostAncestors = 64;

function dataPosition(g: Graph, vertex: Vertex): string | undefined {
  const { data } = g.site(vertex);
  if (!data) return undefined;
  const row = g.b(vertex) > 0 && g.kind(vertex) !== CONS ? [`${data.unit} ${g.b(vertex)}`] : [];
  const column = data.column ? [`${data.unit === 'row' ? 'column' : 'key'} ${JSON.stringify(data.column)}`] : [];
  return [baseName(data.file), ...row, ...column].join(', ');
}

/** Names the cells of data that the values at fault are, or were worked out from in a few steps. */
function dataNote(g: Graph, culprits: readonly Vertex[]): string {
  const positions = new Set<string>();
  const pending = culprits.filter((vertex) => vertex !== 0);
  for (let at = 0; at < pending.length && at < mostAncestors && positions.size < 2; at++) {
    const vertex = origin(g, pending[at]);
    const position = dataPosition(g, vertex);
    if (position) positions.add(position);
    else if (g.form(vertex) === DERIVED) pending.push(...[g.a(vertex), g.b(vertex)].filter((operand) => operand !== 0));
  }
  return positions.size === 0 ? '' : ` That comes from ${[...positions].join(' and from ')}.`;
}

/** Puts a fault at the author's source: where it happened, or the call that led into the library. */
export function locateFault(g: Graph, error: Fault | RangeError, callSites: IntList, fallback: Span): Diagnostic {
  const fault =
    error instanceof Fault ? error : new Fault(0, `This is more than the machine can hold (${error.message}).`);
  let { span, library } = g.sites[fault.site];
  const calls: Call[] = [];
  for (let depth = callSites.length - 1; depth >= 0 && calls.length <= mostCalls; depth--) {
    const site = g.sites[callSites.items[depth]];
    const latest = calls.at(-1);
    if (!span) [span, library] = [site.span, site.library ?? library];
    else if (latest && latest.span === site.span) latest.times++;
    else if (site.span) calls.push({ span: site.span, times: 1 });
  }
  const prefix = library && !fault.message.includes(`\`${library}\``) ? `In \`${library}\`: ` : '';
  return {
    severity: 'error',
    span: span ?? fallback,
    message: prefix + fault.message + dataNote(g, fault.culprits),
    ...(fault.hint && { hint: fault.hint }),
    ...(calls.length > 0 && { calls: calls.slice(0, mostCalls) }),
  };
}
