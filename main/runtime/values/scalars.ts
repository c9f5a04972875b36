import { Fault } from '../fault.ts';
import type { Graph } from '../graph/graph.ts';
import {
  BOOLEAN,
  DERIVED,
  FLOAT,
  INT,
  isNumberKind,
  MADE,
  SITE_SHIFT,
  type SiteId,
  STRING,
  type Vertex,
  WIDE_INT,
} from '../graph/vertex.ts';
import { mismatch } from './mismatch.ts';

/** The value of a vertex that is known to be a number. */
export const numberOf = (g: Graph, vertex: Vertex): number =>
  g.kind(vertex) === INT ? g.c(vertex) : g.floats[g.c(vertex)];

export const stringOf = (g: Graph, vertex: Vertex): string => g.strings[g.c(vertex)];

export function expectNumber(g: Graph, site: SiteId, vertex: Vertex): number {
  if (!isNumberKind(g.kind(vertex))) throw mismatch(g, site, 'a number', vertex);
  return numberOf(g, vertex);
}

export function expectInt(g: Graph, site: SiteId, vertex: Vertex): number {
  const kind = g.kind(vertex);
  if (kind !== INT && kind !== WIDE_INT) throw mismatch(g, site, 'a whole number', vertex);
  return numberOf(g, vertex);
}

export function expectString(g: Graph, site: SiteId, vertex: Vertex): string {
  if (g.kind(vertex) !== STRING) throw mismatch(g, site, 'a string', vertex);
  return stringOf(g, vertex);
}

export function isTrue(g: Graph, site: SiteId, vertex: Vertex): boolean {
  if (g.kind(vertex) !== BOOLEAN) throw mismatch(g, site, 'True or False', vertex);
  return g.c(vertex) === 1;
}

/** The kind that holds a result, which must be finite and, if an Int, exact. */
export function kindOfNumber(site: SiteId, value: number, isFloat: boolean, a: Vertex, b: Vertex): number {
  if (!isFloat && (value | 0) === value) return INT;
  if (isFloat ? Number.isFinite(value) : Number.isSafeInteger(value)) return isFloat ? FLOAT : WIDE_INT;
  if (Number.isNaN(value)) throw new Fault(site, 'The result is not a real number.', undefined, [a, b]);
  if (isFloat) throw new Fault(site, 'The result is too large to be a number.', undefined, [a, b]);
  const hint = 'Write one operand as a Float, such as 1.0, if a rounded result will do.';
  throw new Fault(site, 'The result is too large to be an exact Int. Ints go up to 2^53 - 1.', hint, [a, b]);
}

export const numberPayload = (g: Graph, kind: number, value: number): number =>
  kind === INT ? value | 0 : g.storeFloat(value);

export function derivedNumber(g: Graph, site: SiteId, value: number, isFloat: boolean, a: Vertex, b: Vertex): Vertex {
  const kind = kindOfNumber(site, value, isFloat, a, b);
  return g.add(kind | DERIVED | (site << SITE_SHIFT), a, b, numberPayload(g, kind, value));
}

export const derivedBoolean = (g: Graph, site: SiteId, value: boolean, a: Vertex, b: Vertex): Vertex =>
  g.add(BOOLEAN | DERIVED | (site << SITE_SHIFT), a, b, value ? 1 : 0);

export const derivedString = (g: Graph, site: SiteId, text: string, a: Vertex, b: Vertex): Vertex =>
  g.add(STRING | DERIVED | (site << SITE_SHIFT), a, b, g.storeString(text, site));

export const madeString = (g: Graph, site: SiteId, text: string, control: Vertex): Vertex =>
  g.add(STRING | MADE | (site << SITE_SHIFT), control, 0, g.storeString(text, site, 0));

/** A literal that is only ever an operand. Nothing can select it, so one vertex serves while its active set is the same. */
export class SharedLiteral {
  private control = -1;
  private vertex = 0;

  constructor(
    private readonly header: number,
    private readonly payload: number,
  ) {}

  under(g: Graph, control: Vertex): Vertex {
    if (control !== this.control) {
      this.vertex = g.add(this.header, control, 0, this.payload);
      this.control = control;
    }
    return this.vertex;
  }
}

/** A string's characters as Python counts them, by code point. */
export const charactersOf = (text: string): string | string[] => (/[\ud800-\udfff]/.test(text) ? [...text] : text);
