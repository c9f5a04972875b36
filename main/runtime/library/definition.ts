import type { LibraryEntry, LibraryModule } from '../../../common/library-entry.ts';
import type { Graph } from '../graph/graph.ts';
import type { Site } from '../graph/site.ts';
import type { SiteId, Vertex } from '../graph/vertex.ts';

/** A function that never calls back into the program. It must record the edges of its plain recursive definition. */
export type Native = (g: Graph, site: SiteId, ...args: Vertex[]) => Vertex;

type Body = { source: string } | { native: Native } | { constant: number };

interface Formula {
  /** Its name in formulas and messages, when that is not its own. */
  operation?: string;
  notation?: Site['notation'];
}

export type LibraryDefinition = LibraryEntry & Formula & Body;

type Written = Pick<LibraryEntry, 'example' | 'mayReturnFunction'> & Formula & Body & { summary?: string };

/** Entries are keyed by their signature, such as `map(f, xs)`. A name that starts with `_` is for the library alone. */
export function area(
  title: string,
  entries: Record<string, Written>,
  module: LibraryModule = 'prelude',
): LibraryDefinition[] {
  return Object.entries(entries).map(([signature, entry]) => {
    const open = signature.indexOf('(');
    // Commas inside a tuple, as in `append((xs, ys))`, do not separate parameters.
    const parameters = open < 0 ? undefined : (signature.slice(open + 1, -1).match(/\([^)]*\)|[^, ]+/g) ?? []);
    const name = open < 0 ? signature : signature.slice(0, open);
    return { summary: '', ...entry, name, module, area: title, ...(parameters && { parameters }) };
  });
}
