import { languages, Range } from 'monaco-editor/editor';
import type { CompletionKind } from '../../../../common/studio/editor.ts';
import { ask } from '../ask.ts';
import { markdownOf } from '../markdown.ts';
import { rangeOf } from '../spans.ts';

const icons: Record<CompletionKind, languages.CompletionItemKind> = {
  value: languages.CompletionItemKind.Variable,
  function: languages.CompletionItemKind.Function,
  constructor: languages.CompletionItemKind.Class,
  field: languages.CompletionItemKind.Property,
  column: languages.CompletionItemKind.Field,
  module: languages.CompletionItemKind.Module,
  file: languages.CompletionItemKind.File,
  keyword: languages.CompletionItemKind.Keyword,
};

export const completion: languages.CompletionItemProvider = {
  triggerCharacters: ['.', '"', "'", '@'],
  async provideCompletionItems(model, position, { triggerCharacter }, token) {
    const offset = model.getOffsetAt(position);
    // Ranges are for the text that was asked about, and by the time of the answer more may have been typed.
    const lineStart = offset - position.column + 1;
    const column = (at: number) => at - lineStart + 1;
    const { lineNumber } = position;
    const inRange = triggerCharacter === '.' && model.getLineContent(lineNumber)[position.column - 3] === '.';
    const answer = inRange ? undefined : await ask(model, { kind: 'completions', offset }, token);
    const suggestions = (answer ?? []).map((item, index): languages.CompletionItem => {
      const { label, parameters, detail, edit, also } = item;
      return {
        label: { label, detail: parameters, description: detail },
        kind: icons[item.kind],
        documentation: markdownOf(item),
        sortText: String(index).padStart(6, '0'),
        insertText: edit.text,
        insertTextRules: item.snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
        range: new Range(lineNumber, column(edit.span.start), lineNumber, column(edit.span.end)),
        additionalTextEdits: also && [{ range: rangeOf(model, also.span), text: also.text }],
      };
    });
    return { suggestions };
  },
};

export const signatureHelp: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ['(', ','],
  signatureHelpRetriggerCharacters: [')'],
  async provideSignatureHelp(model, position, token) {
    const answer = await ask(model, { kind: 'signature', offset: model.getOffsetAt(position) }, token);
    if (!answer) return undefined;
    const signatures = answer.clauses.map((clause) => {
      let start = answer.name.length + 1;
      const parameters = clause.map((parameter): languages.ParameterInformation => {
        const label: [number, number] = [start, start + parameter.length];
        start += parameter.length + ', '.length;
        return { label };
      });
      return { label: `${answer.name}(${clause.join(', ')})`, parameters, documentation: markdownOf(answer) };
    });
    return { value: { signatures, activeSignature: 0, activeParameter: answer.active }, dispose() {} };
  },
};
