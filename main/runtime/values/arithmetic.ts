import { Fault } from '../fault.ts';
import { addMany } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { DERIVED, FLOAT, INT, isNumberKind, KIND, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import { operandMismatch } from './mismatch.ts';
import { derivedNumber, expectNumber, numberOf } from './scalars.ts';

const bothInts = (words: Int32Array, a: Vertex, b: Vertex) =>
  (words[a << 2] & KIND) === INT && (words[b << 2] & KIND) === INT;

/** Checks that both are numbers, and tells whether either is a Float. */
function eitherFloat(g: Graph, site: SiteId, a: Vertex, b: Vertex): boolean {
  const left = g.kind(a);
  const right = g.kind(b);
  if (!isNumberKind(left) || !isNumberKind(right)) throw operandMismatch(g, site, a, b);
  return left === FLOAT || right === FLOAT;
}

export function add(g: Graph, site: SiteId, a: Vertex, b: Vertex): Vertex {
  const words = g.words;
  if (bothInts(words, a, b)) {
    const sum = words[(a << 2) + 3] + words[(b << 2) + 3];
    if ((sum | 0) === sum) return g.add(INT | DERIVED | (site << SITE_SHIFT), a, b, sum);
  }
  const isFloat = eitherFloat(g, site, a, b);
  return derivedNumber(g, site, numberOf(g, a) + numberOf(g, b), isFloat, a, b);
}

export function subtract(g: Graph, site: SiteId, a: Vertex, b: Vertex): Vertex {
  const words = g.words;
  if (bothInts(words, a, b)) {
    const difference = words[(a << 2) + 3] - words[(b << 2) + 3];
    if ((difference | 0) === difference) return g.add(INT | DERIVED | (site << SITE_SHIFT), a, b, difference);
  }
  const isFloat = eitherFloat(g, site, a, b);
  return derivedNumber(g, site, numberOf(g, a) - numberOf(g, b), isFloat, a, b);
}

export function multiply(g: Graph, site: SiteId, a: Vertex, b: Vertex): Vertex {
  const isFloat = eitherFloat(g, site, a, b);
  const left = numberOf(g, a);
  const right = numberOf(g, b);
  if (left === 0) return derivedNumber(g, site, 0, isFloat, a, 0);
  if (right === 0) return derivedNumber(g, site, 0, isFloat, 0, b);
  return derivedNumber(g, site, left * right, isFloat, a, b);
}

function division(compute: (left: number, right: number) => number, alwaysFloat = false) {
  return (g: Graph, site: SiteId, a: Vertex, b: Vertex): Vertex => {
    const isFloat = eitherFloat(g, site, a, b) || alwaysFloat;
    const left = numberOf(g, a);
    const right = numberOf(g, b);
    if (right === 0)
      throw new Fault(site, 'Division by zero.', 'Test the divisor first: `a / b if b != 0 else None`.', [b]);
    return left === 0
      ? derivedNumber(g, site, 0, isFloat, a, 0)
      : derivedNumber(g, site, compute(left, right) + 0, isFloat, a, b);
  };
}

function flooredRemainder(left: number, right: number): number {
  const remainder = left % right;
  return remainder !== 0 && remainder < 0 !== right < 0 ? remainder + right : remainder;
}

// Quotients are worked out from the exact remainder, since rounding `left / right` can be off by one.
const truncatedQuotient = (left: number, right: number) => Math.round((left - (left % right)) / right);

export const divide = division((left, right) => left / right, true);
export const modulo = division(flooredRemainder);
export const floorDivide = division(
  (left, right) => truncatedQuotient(left, right) - (flooredRemainder(left, right) === left % right ? 0 : 1),
);
export const remainder = division((left, right) => left % right);
export const quotient = division(truncatedQuotient);

export function power(g: Graph, site: SiteId, a: Vertex, b: Vertex): Vertex {
  eitherFloat(g, site, a, b);
  const base = numberOf(g, a);
  const exponent = numberOf(g, b);
  if (base !== 0) return derivedNumber(g, site, base ** exponent, true, exponent === 0 ? 0 : a, b);
  if (exponent < 0)
    throw new Fault(site, 'Division by zero: zero cannot be raised to a negative power.', undefined, [a]);
  // Only the zero contributes, but another exponent could give another result.
  return addMany(g, site, FLOAT, g.storeFloat(exponent === 0 ? 1 : 0), { operands: [a], consulted: [b] });
}

export const negate = (g: Graph, site: SiteId, a: Vertex): Vertex =>
  derivedNumber(g, site, 0 - expectNumber(g, site, a), g.kind(a) === FLOAT, a, 0);
