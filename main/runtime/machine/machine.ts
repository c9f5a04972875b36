import { raiseLimitHint } from '../../../common/limits.ts';
import { Fault } from '../fault.ts';
import { partOf } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { CHOSEN, CLOSURE, KIND, type SiteId, type Vertex } from '../graph/vertex.ts';
import { applicationOf, functionId, makePartial } from '../values/closures.ts';
import { checkApplication, notCallable, tooManyArguments } from './call-faults.ts';

/** See `writeFunction`. */
export type CompiledFunction = (closure: Vertex, ...args: Vertex[]) => Vertex;

/** In place of a function's number, on the frame of a call that has more to do once its function returns. */
const unfinishedApplication = -1;

/**
 * Runs compiled functions to any depth. They call each other directly until a segment of the JavaScript stack is
 * used up. Then each saves its registers here and returns, and the machine resumes them one by one on an empty stack.
 */
export class Machine {
  /** The site of each call in progress, outermost first. */
  readonly calls = new IntList();
  /** Suspended frames, innermost last. Each is its saved words, their count, and its function's number. */
  readonly frames = new IntList();
  /** What the call that a resumed frame was waiting for returned. */
  result: Vertex = 0;
  functions: CompiledFunction[] = [];
  arities: number[] = [];

  private ceiling = 0;
  private unwinding: [id: number, words: number[]][] = [];
  private frameBytes = 0;

  constructor(private readonly g: Graph) {}

  enter(site: SiteId): void {
    this.calls.push(site);
    this.g.work(site, 1);
  }

  leave(): void {
    this.calls.length--;
  }

  isFull(): boolean {
    return this.calls.length > this.ceiling;
  }

  suspend(id: number, words: number[]): Vertex {
    this.unwinding.push([id, words]);
    return -1;
  }

  /** `segment` is how many calls fit on the JavaScript stack at once. */
  run(main: number, segment: number): Vertex {
    const { frames, calls } = this;
    const { depth } = this.g.limits;
    this.ceiling = Math.min(segment, depth);
    let result = this.functions[main](0);
    while (result < 0 || frames.length > 0) {
      if (result < 0) this.storeUnwound();
      this.result = result;
      this.ceiling = Math.min(calls.length + segment, depth);
      const id = frames.pop();
      const count = frames.pop();
      frames.length -= count;
      result = id === unfinishedApplication ? this.resumeApplication(count) : this.functions[id](-1);
    }
    return result;
  }

  apply1(site: SiteId, callee: Vertex, a: Vertex): Vertex {
    return this.takes(callee, 1)
      ? this.functions[functionId(this.g, callee)](callee, a)
      : this.apply(site, callee, [a]);
  }

  apply2(site: SiteId, callee: Vertex, a: Vertex, b: Vertex): Vertex {
    return this.takes(callee, 2)
      ? this.functions[functionId(this.g, callee)](callee, a, b)
      : this.apply(site, callee, [a, b]);
  }

  /** Calls any value with any number of arguments. Functions are curried. */
  apply(site: SiteId, callee: Vertex, given: Vertex[]): Vertex {
    const { g } = this;
    if (g.kind(callee) !== CLOSURE) throw notCallable(g, site, callee);
    const { closure, info, args: earlier } = applicationOf(g, callee);
    checkApplication(g, site, info, given);
    const args = earlier.concat(given);
    if (args.length < info.arity) return makePartial(g, site, callee, closure, args);
    const rest = args.splice(info.arity);
    const result = this.functions[functionId(g, closure)](closure, ...args);
    if (result < 0) return this.suspend(unfinishedApplication, [site, callee, ...rest]);
    return this.finishApplication(site, callee, result, rest);
  }

  private takes(callee: Vertex, count: number): boolean {
    if ((this.g.words[callee << 2] & (KIND | CHOSEN)) !== CLOSURE) return false;
    const id = functionId(this.g, callee);
    return id >= 0 && this.arities[id] === count;
  }

  private finishApplication(site: SiteId, callee: Vertex, returned: Vertex, rest: Vertex[]): Vertex {
    const result = partOf(this.g, site, callee, returned);
    if (rest.length === 0) return result;
    if (this.g.kind(result) !== CLOSURE) throw tooManyArguments(this.g, site, callee, rest.length);
    return this.apply(site, result, rest);
  }

  private resumeApplication(count: number): Vertex {
    const [site, callee, ...rest] = this.frames.items.subarray(this.frames.length, this.frames.length + count);
    return this.finishApplication(site, callee, this.result, rest);
  }

  private storeUnwound(): void {
    const { g, frames, calls } = this;
    const site = calls.items[calls.length - 1];
    if (calls.length > g.limits.depth) {
      const message = `Calls are nested deeper than the depth limit of ${g.limits.depth.toLocaleString('en')}.`;
      throw new Fault(site, message, `Check that the recursion reaches its base case. ${raiseLimitHint('depth')}`);
    }
    for (const [id, words] of this.unwinding.reverse()) {
      for (const word of words) frames.push(word);
      frames.push(words.length);
      frames.push(id);
    }
    this.unwinding = [];
    g.otherBytes += 4 * frames.length - this.frameBytes;
    this.frameBytes = 4 * frames.length;
    g.requireBytes(site, 0);
  }
}
