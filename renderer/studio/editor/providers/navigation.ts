import { type editor, languages, Range } from 'monaco-editor/editor';
import type { Span } from '../../../../common/diagnostic.ts';
import type { OutlineItem } from '../../../../common/studio/editor.ts';
import { notifyError } from '../../state/notices.ts';
import { reveal } from '../../state/reveal.ts';
import { ask } from '../ask.ts';
import { modelAt } from '../models.ts';
import { pathOf, rangeOf, spanOf } from '../spans.ts';

/** A file that the page may not read, being outside its folder, is left out. */
async function locationsOf(spans: Span[]): Promise<languages.Location[]> {
  const files = [...new Set(spans.map(({ file }) => file))];
  const models = await Promise.all(files.map((file) => modelAt(file).catch(() => undefined)));
  return spans.flatMap((span) => {
    const model = models[files.indexOf(span.file)];
    return model ? { uri: model.uri, range: rangeOf(model, span) } : [];
  });
}

export const definition: languages.DefinitionProvider = {
  async provideDefinition(model, position, token) {
    return locationsOf((await ask(model, { kind: 'definitions', offset: model.getOffsetAt(position) }, token)) ?? []);
  },
};

export const references: languages.ReferenceProvider = {
  async provideReferences(model, position, _context, token) {
    const found = await ask(model, { kind: 'references', offset: model.getOffsetAt(position) }, token);
    return locationsOf(found?.map(({ span }) => span) ?? []);
  },
};

export const highlights: languages.DocumentHighlightProvider = {
  async provideDocumentHighlights(model, position, token) {
    const found = await ask(model, { kind: 'references', offset: model.getOffsetAt(position), local: true }, token);
    const { Read, Write } = languages.DocumentHighlightKind;
    return (found ?? []).map(({ span, binds }) => ({ range: rangeOf(model, span), kind: binds ? Write : Read }));
  },
};

const symbolKinds: Record<OutlineItem['kind'], languages.SymbolKind> = {
  value: languages.SymbolKind.Variable,
  function: languages.SymbolKind.Function,
  input: languages.SymbolKind.Field,
  output: languages.SymbolKind.Event,
};

export const outline: languages.DocumentSymbolProvider = {
  async provideDocumentSymbols(model, token) {
    const symbolOf = ({
      name,
      kind,
      parameters = '',
      span,
      nameSpan,
      children,
    }: OutlineItem): languages.DocumentSymbol => ({
      name: name + parameters,
      detail: '',
      kind: symbolKinds[kind],
      tags: [],
      range: rangeOf(model, span),
      selectionRange: rangeOf(model, nameSpan),
      children: children.map(symbolOf),
    });
    return (await ask(model, { kind: 'outline' }, token))?.map(symbolOf);
  },
};

/** Monaco has one editor and no tabs, so it hands over any jump to another file. */
export const opener: editor.ICodeEditorOpener = {
  async openCodeEditor(_source, resource, target = { lineNumber: 1, column: 1 }) {
    const range = Range.isIRange(target) ? target : Range.fromPositions(target);
    await modelAt(pathOf(resource)).then((model) => reveal(spanOf(model, range)), notifyError);
    return true;
  },
};
