import type { Qualifier, Term } from '../../language/core.ts';
import { CHOSEN, type SiteId } from '../graph/vertex.ts';
import { assignMade, assignResult, type Context, inner, under, type VertexSet } from './context.ts';
import type { Frame } from './frame.ts';
import { compilePattern, destructure } from './patterns.ts';
import { compilePair, compileValue } from './terms.ts';

/**
 * A comprehension is nested loops that add cells to one list. A failed guard or pattern, and each chosen cell of a
 * list that was walked, goes on the graph's stack, and the next cell of the result consults all of these.
 */
export function compileComprehension(
  frame: Frame,
  term: Term & { kind: 'comprehension' },
  context: Context,
  result: string,
): void {
  const site = frame.site(term.span, 'for');
  const start = frame.register('g.queued.length');
  const mark = frame.register('g.stack.length');

  function compileGenerator(
    generator: Qualifier & { kind: 'generator' },
    active: VertexSet,
    rest: (active: VertexSet, skip: string) => void,
  ) {
    const listSite: SiteId = frame.site(generator.list.span, 'for');
    const cell = frame.register(compileValue(frame, generator.list, under(active)));
    const label = frame.label();
    const body = frame.nested(() => {
      frame.emit(`if (!hasNext(g, ${listSite}, ${cell})) break ${label}`);
      const item = frame.register(`headOf(g, ${cell})`);
      frame.emit(`${cell} = tailOf(g, ${cell})`);
      const skip = `continue ${label};`;
      const fail = (path: string[]) => `${path.map((value) => `g.stack.push(${value});`).join(' ')} ${skip}`;
      rest(
        active.with(frame, site, compilePattern(frame, generator.pattern, item, { site, takeParts: false, fail })),
        skip,
      );
    });
    frame.emit({ kind: 'loop', label, body });
  }

  function compileFrom(index: number, active: VertexSet, skip: string): void {
    const qualifier = term.qualifiers[index];
    if (!qualifier) {
      const element = compileValue(frame, term.element, under(active));
      const chosen = active === context.active ? 0 : CHOSEN;
      frame.emit(`queueItem(g, ${site}, ${mark}, ${active.vertex}, ${chosen}, ${element})`);
    } else if (qualifier.kind === 'generator') {
      // An inner loop may add no cell at all, and then the next cell must still consult what let the loop start.
      if (active !== context.active) frame.emit(`g.stack.push(${active.vertex})`);
      compileGenerator(qualifier, active, (within, next) => compileFrom(index + 1, within, next));
    } else if (qualifier.kind === 'guard') {
      const test = compileValue(frame, qualifier.test, under(active));
      const passed =
        active === context.active
          ? ''
          : active.members
              .slice(context.active.members.length)
              .map((member) => `g.stack.push(${member});`)
              .join(' ');
      frame.emit(
        `if (!isTrue(g, ${frame.site(qualifier.test.span, 'if')}, ${test})) { ${passed} g.stack.push(${test}); ${skip} }`,
      );
      compileFrom(index + 1, active.with(frame, site, [test]), skip);
    } else {
      const value = compileValue(frame, qualifier.value, under(active));
      const matched = destructure(
        frame,
        frame.site(qualifier.pattern.span, 'def'),
        'This pattern does not match',
        [qualifier.pattern],
        [value],
      );
      compileFrom(index + 1, active.with(frame, site, matched), skip);
    }
  }

  compileFrom(0, context.active, '');
  assignResult(frame, site, context, result, `listFromQueue(g, ${site}, ${start}, ${mark})`);
}

export function compileMatrix(frame: Frame, term: Term & { kind: 'matrix' }, context: Context, result: string): void {
  const site = frame.site(term.span, 'matrix');
  const shapeSite = frame.site(term.shape.span, 'matrix index');
  const [rows, columns] = compilePair(frame, shapeSite, term.shape, inner(context));
  const indexes = frame.register('g.count');
  const layout = frame.register(`beginMatrix(g, ${shapeSite}, ${rows}, ${columns})`);
  const height = frame.register(`g.c(${rows})`);
  const width = frame.register(`g.c(${columns})`);
  const cell = frame.register('0');
  const label = frame.label();
  const body = frame.nested(() => {
    frame.emit(`if (${cell} === ${height} * ${width}) break ${label}`);
    if (term.row.kind === 'bind')
      frame.bind(term.row.binding, frame.register(`${indexes} + ((${cell} / ${width}) | 0)`));
    if (term.column.kind === 'bind')
      frame.bind(term.column.binding, frame.register(`${indexes} + ${height} + (${cell} % ${width})`));
    frame.emit(`setCell(g, ${layout}, ${cell}++, ${compileValue(frame, term.element, inner(context))})`);
  });
  frame.emit({ kind: 'loop', label, body });
  assignMade(
    frame,
    site,
    context,
    result,
    (control, chosen) => `endMatrix(g, ${site}, ${control}, ${chosen}, ${layout})`,
  );
}
