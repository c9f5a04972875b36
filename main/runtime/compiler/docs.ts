import type { Term } from '../../language/core.ts';
import { SITE_SHIFT, STRING } from '../graph/vertex.ts';
import { ParagraphLiteral } from '../values/paragraphs.ts';
import { assignResult, type Context, inner } from './context.ts';
import type { Frame } from './frame.ts';
import { compileValue } from './terms.ts';

export function compileDoc(frame: Frame, term: Term & { kind: 'doc' }, context: Context, result: string): void {
  const { module, names } = frame.where;
  const doc = frame.unit.recording.addDoc(module + (names.join('/') || 'out'), names.at(-1) ?? 'output');
  const site = frame.site({ ...term.span, end: Math.min(term.span.end, term.span.start + '@doc'.length) }, '@doc');
  const target = compileValue(frame, term.target, inner(context));
  const index = frame.register(`recording.document(${site}, ${doc}, recording.count(${doc}), ${target})`);
  const self = frame.register(`recording.value.items[${index}]`);
  frame.bind(term.self, self);
  const paragraph = compileValue(frame, term.paragraph, inner(context));
  frame.emit(`recording.explain(${frame.site(term.paragraph.span, '@doc')}, ${index}, ${paragraph})`);
  assignResult(frame, site, context, result, self);
}

/** Notes the value in `result` for the editor, and documents it if it is one that the author asked to trace. */
export function compileObservation(frame: Frame, term: Term, context: Context, result: string): void {
  const { unit } = frame;
  const { g } = unit;
  const site = frame.site(term.span, 'probe');
  if (term === unit.watched) frame.emit(`recording.watch(${result})`);
  for (const { doc, occurrence, source } of unit.probes.get(term) ?? []) {
    const texts = ['A value of ', ', traced from the editor.'];
    const paragraph = unit.constant(new ParagraphLiteral(g, site, term.span.file, texts, [{ site }]));
    const quoted = `g.add(${STRING | (site << SITE_SHIFT)}, 0, 0, ${g.storeString(source, site)})`;
    const consequent = frame.nested(() => {
      const index = frame.register(`recording.document(${site}, ${doc}, ${occurrence}, ${result})`);
      frame.emit(`${result} = recording.value.items[${index}]`);
      frame.emit(`recording.explain(${site}, ${index}, ${paragraph}.make(g, 0, 0, [${quoted}]))`);
    });
    frame.emit({ kind: 'if', test: `recording.count(${doc}) === ${occurrence}`, consequent, alternative: [] });
  }
  assignResult(frame, site, context, result, result);
}
