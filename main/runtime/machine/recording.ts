import type { Doc } from '../../../common/snapshot/format.ts';
import { Fault } from '../fault.ts';
import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import type { SiteId, Vertex } from '../graph/vertex.ts';
import { constructorOf } from '../values/constructors.ts';
import { deepCopy } from '../values/copy.ts';
import { phrase } from '../values/mismatch.ts';
import { show } from '../values/show.ts';

const mostWatchedValues = 20;

/** What a run notes beside its graph. */
export class Recording {
  readonly docs: Doc[] = [];
  // One entry in each for every value that a `@doc` gave. Its vertices run from `value` up to `end`.
  readonly doc = new IntList();
  readonly occurrence = new IntList();
  readonly value = new IntList();
  readonly end = new IntList();
  readonly paragraph = new IntList();
  /** For each of the author's calls of a library function written in Fluid: its site, first vertex and end vertex. */
  readonly libraryCalls = new IntList();
  readonly watched = { count: 0, values: [] as string[] };

  private readonly counts: number[] = [];
  private readonly keys = new Map<string, number>();

  constructor(private readonly g: Graph) {}

  addDoc(name: string, title: string): number {
    const nth = (this.keys.get(name) ?? 0) + 1;
    this.keys.set(name, nth);
    this.counts.push(0);
    return this.docs.push({ key: nth === 1 ? name : `${name}~${nth}`, title }) - 1;
  }

  /** Counts one more evaluation of a doc, and gives how many came before. */
  count(doc: number): number {
    return this.counts[doc]++;
  }

  /** Makes an intermediate of a value, and gives its index. Its paragraph follows. */
  document(site: SiteId, doc: number, occurrence: number, value: Vertex): number {
    this.value.push(deepCopy(this.g, site, value));
    this.end.push(this.g.count);
    this.doc.push(doc);
    this.occurrence.push(occurrence);
    this.paragraph.push(0);
    return this.doc.length - 1;
  }

  explain(site: SiteId, index: number, paragraph: Vertex): void {
    if (constructorOf(this.g, paragraph)?.name !== 'Paragraph') {
      throw new Fault(
        site,
        `\`@doc\` needs a paragraph, but got ${phrase(this.g, paragraph)}.`,
        'Write `@doc(f"""Some words""")`.',
      );
    }
    this.paragraph.items[index] = paragraph;
  }

  libraryCall(site: SiteId, first: Vertex): void {
    if (first === this.g.count) return;
    this.libraryCalls.push(site);
    this.libraryCalls.push(first);
    this.libraryCalls.push(this.g.count);
    this.g.otherBytes += 12;
  }

  watch(value: Vertex): void {
    if (this.watched.count++ < mostWatchedValues) this.watched.values.push(show(this.g, value, 120));
  }
}
