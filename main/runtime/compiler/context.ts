import { CHOSEN, type SiteId } from '../graph/vertex.ts';
import type { Frame } from './frame.ts';

/** A set of vertices whose members are known when compiling. It gets one shared vertex, and only if that is used. */
export class VertexSet {
  static readonly empty = new VertexSet([], '0');

  private constructor(
    readonly members: readonly string[],
    /** A JavaScript expression for the set's vertex. */
    readonly vertex: string,
  ) {}

  with(frame: Frame, site: SiteId, added: readonly string[]): VertexSet {
    const fresh = [...new Set(added)].filter((member) => !this.members.includes(member));
    if (fresh.length === 0) return this;
    const members = [...this.members, ...fresh];
    if (members.length === 1) return new VertexSet(members, members[0]);
    const joined = members.length <= 3 || this.members.length === 0 ? members : [frame.register(this.vertex), ...fresh];
    const make =
      joined.length <= 3
        ? `join(g, ${site}, ${[...joined, '0'].slice(0, 3).join(', ')})`
        : `joinAll(g, ${site}, [${joined.join(', ')}])`;
    const cache = frame.register('0');
    return new VertexSet(members, `(${cache} || (${cache} = ${make}))`);
  }
}

/** What a term is evaluated under. */
export interface Context {
  /** The paper's active set. */
  active: VertexSet;
  /** What was tested to arrive at this term, if its value is the result of those branches. */
  tested: VertexSet;
}

export const under = (active: VertexSet): Context => ({ active, tested: VertexSet.empty });

/** For the terms inside a term, whose values are not its result. */
export const inner = (context: Context): Context => under(context.active);

export function assignResult(frame: Frame, site: SiteId, context: Context, result: string, value: string): void {
  const { tested } = context;
  frame.emit(`${result} = ${tested.members.length === 0 ? value : `choose(g, ${site}, ${value}, ${tested.vertex})`}`);
}

/**
 * For a value made on the spot, which depends on the active set. When that already holds all that was tested, it is
 * enough to mark the value as chosen, which saves a vertex in every step of a recursion that builds a list.
 */
export function assignMade(
  frame: Frame,
  site: SiteId,
  context: Context,
  result: string,
  make: (control: string, chosen: number) => string,
): void {
  const { active, tested } = context;
  if (tested.members.length > 0 && tested.members.every((member) => active.members.includes(member))) {
    frame.emit(`${result} = ${make(active.vertex, CHOSEN)}`);
  } else assignResult(frame, site, context, result, make(active.vertex, 0));
}
