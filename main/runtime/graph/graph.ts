import { type Limits, megabyte, raiseLimitHint } from '../../../common/limits.ts';
import type { Effects } from '../effects.ts';
import { Fault, Stopped } from '../fault.ts';
import { Tables } from '../values/tables.ts';
import { Arena } from './arena.ts';
import { IntList } from './int-list.ts';
import type { Site } from './site.ts';
import { CHOSEN, FORM, KIND, maxSites, SITE_SHIFT, type SiteId, type Vertex } from './vertex.ts';

/** How many vertices or steps may pass between two looks at the budgets. */
const stride = 1 << 16;

const firstCapacity = 1 << 10;

export const bytesPerVertex = 16;

/** The dependence graph of one run, which is also its heap. It only ever grows, and keeps within the run's budgets. */
export class Graph {
  readonly arena = new Arena();
  words = this.claimWords(firstCapacity);
  /** Vertex 0 stands for no vertex. */
  count = 1;
  /** The parts of containers, and the edges that do not fit in a vertex. */
  readonly parts = new IntList(this.arena, 'parts');
  /** Scratch space for gathering vertices. Whoever pushes also pops. */
  readonly stack = new IntList();
  /** A second such space, for items that gather while the first takes what is consulted. */
  readonly queued = new IntList(this.arena, 'queued');
  floats = this.claimFloats(firstCapacity);
  readonly strings: string[] = [];
  readonly sites: Site[] = [{ operation: '', notation: 'call' }];
  readonly tables = new Tables();
  /** Bytes held outside the arrays above: text, and the frames of calls in progress. */
  otherBytes = 0;

  private floatCount = 0;
  private checkpoint = firstCapacity;
  private fuel = stride;
  private started: number | undefined = performance.now();

  constructor(
    readonly effects: Effects,
    readonly limits: Limits,
  ) {}

  add(header: number, a: number, b: number, c: number): Vertex {
    const vertex = this.count;
    if (vertex === this.checkpoint) this.makeRoom(header >>> SITE_SHIFT);
    const words = this.words;
    const at = vertex << 2;
    words[at] = header;
    words[at + 1] = a;
    words[at + 2] = b;
    words[at + 3] = c;
    this.count = vertex + 1;
    return vertex;
  }

  kind(vertex: Vertex): number {
    return this.words[vertex << 2] & KIND;
  }

  form(vertex: Vertex): number {
    return this.words[vertex << 2] & FORM;
  }

  /** `CHOSEN` or 0. */
  chosen(vertex: Vertex): number {
    return this.words[vertex << 2] & CHOSEN;
  }

  siteId(vertex: Vertex): SiteId {
    return this.words[vertex << 2] >>> SITE_SHIFT;
  }

  site(vertex: Vertex): Site {
    return this.sites[this.siteId(vertex)];
  }

  a(vertex: Vertex): number {
    return this.words[(vertex << 2) + 1];
  }

  b(vertex: Vertex): number {
    return this.words[(vertex << 2) + 2];
  }

  c(vertex: Vertex): number {
    return this.words[(vertex << 2) + 3];
  }

  addSite(site: Site): SiteId {
    if (this.sites.length === maxSites) throw new Fault(0, 'This document has too many expressions and data columns.');
    return this.sites.push(site) - 1;
  }

  storeFloat(value: number): number {
    if (this.floatCount === this.floats.length) {
      const floats = this.claimFloats(this.floatCount * 8);
      floats.set(this.floats);
      this.floats = floats;
    }
    this.floats[this.floatCount] = value;
    return this.floatCount++;
  }

  /** `newLength` is how much of the text takes new memory: a concatenation shares its longer half. */
  storeString(text: string, site: SiteId, newLength = text.length): number {
    this.otherBytes += 32 + 2 * newLength;
    this.work(site, newLength >>> 4);
    return this.strings.push(text) - 1;
  }

  /** Counts steps that may add no vertex, so that they too can be timed and stopped. */
  work(site: SiteId, steps: number): void {
    this.fuel -= steps;
    if (this.fuel < 0) this.checkBudgets(site);
  }

  /** Refuses at once what would pass the memory limit. */
  requireBytes(site: SiteId, bytes: number): void {
    const words = this.parts.length + this.stack.length + this.queued.length + 2 * this.floatCount;
    if (this.count * bytesPerVertex + 4 * words + this.otherBytes + bytes <= this.limits.memory * megabyte) return;
    throw new Fault(
      site,
      `This needs more than the memory limit of ${this.limits.memory} MB.`,
      raiseLimitHint('memory'),
    );
  }

  /** Ends the timing and the polling. Queries on a finished run may still add a few vertices. */
  finish(): void {
    this.started = undefined;
  }

  private claimWords(capacity: number): Int32Array {
    const words = new Int32Array(
      this.arena.claim('vertices', capacity * bytesPerVertex, () => this.count * bytesPerVertex),
    );
    return words.fill(0, 0, 4);
  }

  private claimFloats(capacity: number): Float64Array {
    return new Float64Array(this.arena.claim('floats', 8 * capacity, () => 8 * this.floatCount));
  }

  private checkBudgets(site: SiteId): void {
    this.fuel = stride;
    this.requireBytes(site, 0);
    if (this.started === undefined) return;
    const seconds = (performance.now() - this.started) / 1000;
    if (seconds > this.limits.time) {
      throw new Fault(
        site,
        `This ran for longer than the time limit of ${this.limits.time} s.`,
        raiseLimitHint('time'),
      );
    }
    if (this.effects.interrupted?.({ seconds, vertices: this.count })) throw new Stopped();
  }

  private makeRoom(site: SiteId): void {
    this.checkBudgets(site);
    if (this.checkpoint * 4 === this.words.length) {
      const allowed = Math.ceil((this.limits.memory * megabyte) / bytesPerVertex / stride + 1) * stride;
      // Word offsets must stay within 31 bits.
      const capacity = Math.min(this.checkpoint * 128, allowed, 2 ** 29);
      if (capacity === this.checkpoint) throw new Fault(site, 'This needs more values than one run can hold.');
      const words = this.claimWords(capacity);
      words.set(this.words);
      this.words = words;
    }
    this.checkpoint = Math.min(this.checkpoint + stride, this.words.length >>> 2);
  }
}
