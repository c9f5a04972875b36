import type { Literal, Term } from '../../language/core.ts';
import { BOOLEAN, MADE, SITE_SHIFT, STRING } from '../graph/vertex.ts';
import { storeArguments } from '../values/constructors.ts';
import { ParagraphLiteral } from '../values/paragraphs.ts';
import { kindOfNumber, numberPayload } from '../values/scalars.ts';
import { assignMade, assignResult, type Context, inner } from './context.ts';
import type { Frame } from './frame.ts';
import { compileValue } from './terms.ts';

/** The terms that make a value on the spot. */

export function literalWords(frame: Frame, term: Literal & Pick<Term, 'span'>): { header: number; payload: number } {
  const { g } = frame.unit;
  const site = frame.site(term.span, 'literal');
  const header = MADE | (site << SITE_SHIFT);
  if (term.kind === 'string') return { header: header | STRING, payload: g.storeString(term.value, site) };
  const kind = kindOfNumber(site, term.value, term.kind === 'float', 0, 0);
  return { header: header | kind, payload: numberPayload(g, kind, term.value) };
}

export function assignLiteral(
  frame: Frame,
  words: { header: number; payload: number },
  context: Context,
  result: string,
): void {
  assignMade(
    frame,
    words.header >>> SITE_SHIFT,
    context,
    result,
    (control) => `g.add(${words.header}, ${control}, 0, ${words.payload})`,
  );
}

export function compileConstruct(
  frame: Frame,
  term: Term & { kind: 'construct' },
  context: Context,
  result: string,
): void {
  const { g } = frame.unit;
  const { name } = term;
  if (name === 'True' || name === 'False') {
    const header = BOOLEAN | MADE | (frame.site(term.span, 'literal') << SITE_SHIFT);
    assignLiteral(frame, { header, payload: +(name === 'True') }, context, result);
    return;
  }
  const site = frame.site(term.span, name === 'Cons' ? ':|' : name);
  const args = term.args.map((arg) => compileValue(frame, arg, inner(context))).join(', ');
  assignMade(frame, site, context, result, (control, chosen) => {
    if (name === 'Nil') return `nil(g, ${site}, ${control}, ${chosen})`;
    if (name === 'Cons') return `cons(g, ${site}, ${control}, ${chosen}, ${args})`;
    const tag = g.tables.tag(name, term.args.length);
    return `construct(g, ${site}, ${control}, ${chosen}, ${args ? `storeArguments(g, ${tag}, [${args}])` : storeArguments(g, tag, [])})`;
  });
}

/** Leaves the terms' values on the graph's stack, so that a long literal needs few registers. Gives the mark below them. */
function pushAll(frame: Frame, terms: Term[], context: Context): string {
  const mark = frame.register('g.stack.length');
  for (const term of terms)
    frame.scoped(() => frame.emit(`g.stack.push(${compileValue(frame, term, inner(context))})`));
  return mark;
}

/** More values than this go through the graph's stack instead of registers. */
const mostInRegisters = 16;

/** A JavaScript expression for an array of the terms' values, to be evaluated once and next. */
function compileArray(frame: Frame, terms: Term[], context: Context): string {
  if (terms.length > mostInRegisters) return `g.stack.popAbove(${pushAll(frame, terms, context)})`;
  return `[${terms.map((term) => compileValue(frame, term, inner(context))).join(', ')}]`;
}

export function compileList(frame: Frame, term: Term & { kind: 'list' }, context: Context, result: string): void {
  const site = frame.site(term.span, 'list');
  const mark = pushAll(frame, term.items, context);
  assignMade(
    frame,
    site,
    context,
    result,
    (control, chosen) => `listFromStack(g, ${site}, ${control}, ${chosen}, ${mark})`,
  );
}

export function compileDictionary(
  frame: Frame,
  term: Term & { kind: 'dictionary' },
  context: Context,
  result: string,
): void {
  const site = frame.site(term.span, 'dictionary');
  const written = term.entries.flatMap(({ key }) => (key.kind === 'string' ? [key.value] : []));
  if (new Set(written).size < term.entries.length) {
    const entries = compileArray(
      frame,
      term.entries.flatMap(({ key, value }) => [key, value]),
      context,
    );
    assignResult(
      frame,
      site,
      context,
      result,
      `dictionary(g, ${site}, ${entries}, { control: [${context.active.vertex}] })`,
    );
    return;
  }
  const shape = frame.unit.g.tables.shape(written);
  const values = compileArray(
    frame,
    term.entries.map(({ value }) => value),
    context,
  );
  assignMade(
    frame,
    site,
    context,
    result,
    (control, chosen) => `record(g, ${site}, ${control}, ${chosen}, ${shape}, ${values})`,
  );
}

export function compileText(
  frame: Frame,
  term: Term & { kind: 'paragraph' | 'format' },
  context: Context,
  result: string,
): void {
  const { unit } = frame;
  const values = compileArray(
    frame,
    term.splices.map((splice) => splice.value),
    context,
  );
  if (term.kind === 'format') {
    const site = frame.site(term.span, 'text', 'aggregate');
    const formats = unit.constant(term.splices.map((splice) => splice.format));
    assignMade(
      frame,
      site,
      context,
      result,
      (control) => `formatText(g, ${site}, ${control}, ${unit.constant(term.texts)}, ${formats}, ${values})`,
    );
    return;
  }
  const site = frame.site(term.span, 'paragraph');
  const splices = term.splices.map(({ value, format }) => ({ site: frame.site(value.span, 'format'), format }));
  const file = frame.where.library ? '' : term.span.file;
  const literal = unit.constant(new ParagraphLiteral(unit.g, site, file, term.texts, splices));
  assignMade(frame, site, context, result, (control, chosen) => `${literal}.make(g, ${control}, ${chosen}, ${values})`);
}
