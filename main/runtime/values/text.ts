import { applyFormat } from '../../../common/number-format.ts';
import { Fault } from '../fault.ts';
import { addMany, joinAll } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import {
  CLOSURE,
  DERIVED,
  FLOAT,
  isNumberKind,
  isScalarKind,
  SITE_SHIFT,
  type SiteId,
  STRING,
  type Vertex,
} from '../graph/vertex.ts';
import { concatenate, isList } from './lists.ts';
import { hintFor, mismatch, phrase } from './mismatch.ts';
import { everyPart } from './parts.ts';
import { numberOf, stringOf } from './scalars.ts';
import { show } from './show.ts';

/** `a ++ b`. */
export function concatenation(g: Graph, site: SiteId, a: Vertex, b: Vertex): Vertex {
  if (isList(g, a) && isList(g, b)) return concatenate(g, site, a, b);
  if (g.kind(a) !== STRING || g.kind(b) !== STRING) {
    const wrong = g.kind(a) === STRING || isList(g, a) ? b : a;
    const hint = isList(g, a) ? 'To add one item, write `xs ++ [x]`.' : hintFor(g, 'a string', wrong);
    throw new Fault(site, `\`++\` joins two strings or two lists, but got ${phrase(g, a)} and ${phrase(g, b)}.`, hint, [
      wrong,
    ]);
  }
  const [left, right] = [stringOf(g, a), stringOf(g, b)];
  checkTextLength(site, left.length + right.length);
  const text = g.storeString(left + right, site, Math.min(left.length, right.length));
  return g.add(STRING | DERIVED | (site << SITE_SHIFT), a, b, text);
}

const longestText = 2 ** 28;

export function checkTextLength(site: SiteId, length: number): void {
  if (length > longestText) throw new Fault(site, `A string cannot be longer than ${longestText} characters.`);
}

/** A value as `str` gives it, with a Python format if there is one. */
export function textOf(g: Graph, site: SiteId, value: Vertex, format?: string): string {
  const kind = g.kind(value);
  if (kind === CLOSURE) throw mismatch(g, site, 'a value that can be shown', value);
  if (format === undefined) return kind === STRING ? stringOf(g, value) : show(g, value, longestText);
  if (kind !== STRING && !isNumberKind(kind)) {
    throw new Fault(
      site,
      `The format \`${format}\` needs a number, but got ${phrase(g, value)}.`,
      hintFor(g, 'a number', value),
      [value],
    );
  }
  try {
    return applyFormat(kind === STRING ? stringOf(g, value) : numberOf(g, value), kind === FLOAT, format);
  } catch (error) {
    throw new Fault(site, (error as Error).message, undefined, [value]);
  }
}

/** The texts with the values between them. The texts are literals, so the result depends on the active set too. */
export function formatText(
  g: Graph,
  site: SiteId,
  control: Vertex,
  texts: readonly string[],
  formats: readonly (string | undefined)[],
  values: readonly Vertex[],
): Vertex {
  const within = values.map((value) => (isScalarKind(g.kind(value)) ? 0 : joinAll(g, site, everyPart(g, site, value))));
  let text = texts[0];
  for (const [index, value] of values.entries()) {
    const piece = textOf(g, site, value, formats[index]) + texts[index + 1];
    checkTextLength(site, text.length + piece.length);
    text += piece;
  }
  return addMany(g, site, STRING, g.storeString(text, site), { operands: values, control: [control, ...within] });
}
