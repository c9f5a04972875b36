import type { Binding, Term } from '../../language/core.ts';
import type { Graph } from '../graph/graph.ts';
import { FLOAT, SITE_SHIFT, type Vertex } from '../graph/vertex.ts';
import type { LibraryDefinition } from '../library/definition.ts';
import { definitionNamed, termOf } from '../library/index.ts';
import type { CompiledFunction, Machine } from '../machine/machine.ts';
import { operations } from '../machine/operations.ts';
import type { Recording } from '../machine/recording.ts';
import { makeClosure } from '../values/closures.ts';
import type { FunctionInfo } from '../values/tables.ts';
import type { Frame } from './frame.ts';
import { compileFunction } from './functions.ts';
import { writeFunction } from './statements.ts';

export interface LinkedName {
  definition: LibraryDefinition;
  /** Its closure, or a constant's value. */
  value: Vertex;
  id?: number;
  /** The name by which compiled code calls it, if it is written in TypeScript. */
  native?: string;
}

export interface CompiledProbe {
  doc: number;
  occurrence: number;
  source: string;
}

/** About how many words of the JavaScript stack compiled functions may use between them. */
const stackWords = 30_000;

/**
 * One program while it is being compiled to JavaScript. That text holds only numbers and names made here. Whatever the
 * author wrote reaches it as a constant, never as code.
 */
export class Unit {
  /** The slot of each top-level name. */
  readonly globals = new Map<Binding, number>();
  /** The number of each function that is defined by name, and so can be called directly. */
  readonly knownFunctions = new Map<Binding, number>();
  readonly probes = new Map<Term, CompiledProbe[]>();
  watched?: Term;

  private readonly texts: string[] = [];
  private readonly constants: unknown[] = [];
  private readonly linked = new Map<string, LinkedName>();
  private mostRegisters = 0;

  constructor(
    readonly g: Graph,
    readonly recording: Recording,
  ) {}

  isObserved(term: Term): boolean {
    return term === this.watched || this.probes.has(term);
  }

  constant(value: unknown): string {
    return `k${this.constants.push(value) - 1}`;
  }

  declare(info: FunctionInfo, binding?: Binding): number {
    const id = this.g.tables.functions.push(info) - 1;
    if (binding) this.knownFunctions.set(binding, id);
    return id;
  }

  define(id: number, frame: Frame): void {
    this.mostRegisters = Math.max(this.mostRegisters, frame.registerCount);
    this.texts[id] = writeFunction(id, this.g.tables.functions[id].arity, frame.registerCount, frame.statements);
  }

  /** Brings in a library name, and whatever its definition uses, on first use. */
  link(name: string): LinkedName {
    const known = this.linked.get(name);
    if (known) return known;
    const { g } = this;
    const definition = definitionNamed(name);
    const { operation = name, notation = 'call', parameters = [] } = definition;
    const site = g.addSite({ operation, notation, library: name });
    if ('constant' in definition) {
      return { definition, value: g.add(FLOAT | (site << SITE_SHIFT), 0, 0, g.storeFloat(definition.constant)) };
    }
    const id = this.declare({ name, arity: parameters.length, parameters });
    const linked: LinkedName = { definition, id, value: makeClosure(g, site, 0, 0, id, 0) };
    this.linked.set(name, linked);
    if ('native' in definition) {
      linked.native = this.constant(definition.native);
      const args = parameters.map((_, index) => `r${index + 1}`).join(', ');
      this.texts[id] = writeFunction(id, parameters.length, parameters.length + 1, [
        `return ${linked.native}(g, ${site}, ${args})`,
      ]);
    } else {
      compileFunction(this, id, termOf(definition), { library: name, module: 'lib:', names: [name] });
    }
    return linked;
  }

  /** Runs the function numbered `main`, which fills `globals` as it goes. */
  run(machine: Machine, main: number, globals: Int32Array): Vertex {
    const scope = { ...operations, g: this.g, m: machine, recording: this.recording, globals };
    const text = `'use strict';
const { ${Object.keys(scope).join(', ')} } = scope;
${this.constants.map((_, index) => `const k${index} = constants[${index}];`).join('\n')}
${this.texts.join('\n')}
return [${this.texts.map((_, id) => `f${id}`).join(', ')}];`;
    machine.functions = new Function('scope', 'constants', text)(scope, this.constants) as CompiledFunction[];
    machine.arities = this.g.tables.functions.map((info) => info.arity);
    return machine.run(main, Math.ceil(stackWords / (this.mostRegisters + 40)));
  }
}
