import { Fault } from '../fault.ts';
import type { Graph } from '../graph/graph.ts';
import { DICTIONARY, type SiteId, type Vertex } from '../graph/vertex.ts';
import { applicationOf } from '../values/closures.ts';
import { constructorOf } from '../values/constructors.ts';
import { isList } from '../values/lists.ts';
import { counted, hintFor, mismatch, phrase } from '../values/mismatch.ts';
import { show } from '../values/show.ts';
import type { FunctionInfo } from '../values/tables.ts';

const titleOf = (info: FunctionInfo) => (info.name ? `\`${info.name}\`` : 'This lambda');

export function notCallable(g: Graph, site: SiteId, callee: Vertex): Fault {
  const hint =
    isList(g, callee) || g.kind(callee) === DICTIONARY ? 'To look something up, use square brackets.' : undefined;
  return new Fault(site, `Only a function can be called, and this is ${phrase(g, callee)}.`, hint, [callee]);
}

function wrongCount(site: SiteId, info: FunctionInfo, given: number): Fault {
  const hint = info.parameters && `It is called as \`${info.name}(${info.parameters.join(', ')})\`.`;
  return new Fault(site, `${titleOf(info)} takes ${counted(info.arity, 'argument')}, but was given ${given}.`, hint);
}

export function tooManyArguments(g: Graph, site: SiteId, callee: Vertex, extra: number): Fault {
  const { info } = applicationOf(g, callee);
  return wrongCount(site, info, info.arity + extra);
}

const listVersions: Record<string, string> = { max: 'maximum', min: 'minimum' };

/** Refuses the calls that currying would let through, although they cannot be what was meant. */
export function checkApplication(g: Graph, site: SiteId, info: FunctionInfo, given: Vertex[]): void {
  if ((info.arity === 0) !== (given.length === 0)) throw wrongCount(site, info, given.length);
  const listVersion = info.parameters && listVersions[info.name ?? ''];
  if (listVersion && given.length === 1 && isList(g, given[0])) {
    throw new Fault(
      site,
      `\`${info.name}\` takes 2 arguments, and compares them.`,
      `For a list, write \`${listVersion}(xs)\`.`,
    );
  }
}

/** What the patterns in one position ask for, when they all ask for the same. */
export type Expectation = 'a list' | 'a pair' | 'an option' | 'a dictionary' | undefined;

function meets(g: Graph, expected: Expectation, value: Vertex): boolean {
  const name = constructorOf(g, value)?.name;
  if (expected === 'a list') return isList(g, value);
  if (expected === 'a pair') return name === 'Pair';
  if (expected === 'an option') return name === 'Some' || name === 'None';
  return expected === undefined || g.kind(value) === DICTIONARY;
}

/** `opening` says what failed, such as "No case matches". */
export function noMatch(g: Graph, site: SiteId, opening: string, expected: Expectation[], values: Vertex[]): Fault {
  const wrong = values.findIndex((value, index) => !meets(g, expected[index], value));
  const wanted = expected[wrong];
  if (wanted && g.sites[site].library) return mismatch(g, site, wanted, values[wrong]);
  const shown = values.map((value) => show(g, value, 60)).join(', ');
  const hint = wanted && (hintFor(g, wanted, values[wrong]) ?? `The pattern is for ${wanted}.`);
  const message = `${opening} ${values.length === 1 ? shown : `the arguments ${shown}`}.`;
  return new Fault(site, message, hint, wanted ? [values[wrong]] : values);
}
