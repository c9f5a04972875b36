import type { Span } from '../../../common/diagnostic.ts';
import type { Binding } from '../../language/core.ts';
import type { Site } from '../graph/site.ts';
import type { SiteId } from '../graph/vertex.ts';
import type { Statement } from './statements.ts';
import type { Unit } from './unit.ts';

/** Where in the source the compiler is. */
export interface Whereabouts {
  /** Set inside a library function. */
  library?: string;
  /** What the keys of docs start with: empty in the document. */
  module: string;
  /** The enclosing definitions' names, outermost first. */
  names: string[];
}

/** One function while it is being compiled: its registers, its variables and its statements so far. */
export class Frame {
  /** The outer variables that it uses, in the order in which its closure holds them. */
  readonly captures: Binding[] = [];
  registerCount = 1;
  statements: Statement[] = [];

  private nextRegister = 1;
  private labels = 0;
  private readonly locals = new Map<Binding, string>();

  constructor(
    readonly unit: Unit,
    public where: Whereabouts,
  ) {}

  emit(statement: Statement): void {
    this.statements.push(statement);
  }

  /** Gathers what `compile` emits. The registers that it takes are free again afterwards. */
  nested(compile: () => void): Statement[] {
    const outer = this.statements;
    const inner: Statement[] = [];
    this.statements = inner;
    this.scoped(compile);
    this.statements = outer;
    return inner;
  }

  scoped(compile: () => void): void {
    const first = this.nextRegister;
    compile();
    this.nextRegister = first;
  }

  register(initial?: string): string {
    const name = `r${this.nextRegister++}`;
    this.registerCount = Math.max(this.registerCount, this.nextRegister);
    if (initial !== undefined) this.emit(`${name} = ${initial}`);
    return name;
  }

  label(): string {
    return `label${this.labels++}`;
  }

  site(span: Span, operation: string, notation: Site['notation'] = 'call'): SiteId {
    const { library } = this.where;
    return this.unit.g.addSite(library ? { operation, notation, library } : { operation, notation, span });
  }

  bind(binding: Binding, register: string): void {
    const global = this.unit.globals.get(binding);
    if (global === undefined) this.locals.set(binding, register);
    else this.emit(`globals[${global}] = ${register}`);
  }

  /** A JavaScript expression, cheap and without effects, for a variable's value. */
  variable(binding: Binding): string {
    const global = this.unit.globals.get(binding);
    if (global !== undefined) return `globals[${global}]`;
    const local = this.locals.get(binding);
    if (local !== undefined) return local;
    if (!this.captures.includes(binding)) this.captures.push(binding);
    return `captured(g, r0, ${this.captures.indexOf(binding)})`;
  }

  /** Compiles with one more enclosing definition. */
  within(name: string, compile: () => void): void {
    const outer = this.where;
    this.where = { ...outer, names: [...outer.names, name] };
    compile();
    this.where = outer;
  }
}
