import { type editor, languages, Range } from 'monaco-editor/editor';
import { alignedIndent } from './alignment.ts';
import { highlighting } from './highlighting.ts';

export const fluid = 'fluid';

const pairs: languages.CharacterPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

const configuration: languages.LanguageConfiguration = {
  comments: { lineComment: '#' },
  brackets: pairs,
  colorizedBracketPairs: [],
  autoClosingPairs: [
    ...pairs.map(([open, close]) => ({ open, close, notIn: ['comment'] })),
    { open: 'f"', close: '"', notIn: ['string', 'comment'] },
    { open: "f'", close: "'", notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
    { open: "'", close: "'", notIn: ['string', 'comment'] },
  ],
  autoCloseBefore: ';:.,=}])>" \n\t',
  surroundingPairs: [...pairs, ['"', '"'], ["'", "'"]].map(([open, close]) => ({ open, close })),
  wordPattern: /\d[\d_]*\.\d+|[\p{ID_Continue}]+/gu,
  onEnterRules: [{ beforeText: /^[^#]*:\s*(#.*)?$/, action: { indentAction: languages.IndentAction.Indent } }],
  folding: { offSide: true },
};

function* linesAbove(model: editor.ITextModel, lineNumber: number): Iterable<string> {
  for (let at = lineNumber - 1; at > 0; at--) yield model.getLineContent(at);
}

/** What Monaco can do for Fluid from the text alone. */
export function registerLanguage(): void {
  languages.register({ id: fluid, extensions: ['.fld'] });
  languages.setMonarchTokensProvider(fluid, highlighting);
  languages.setLanguageConfiguration(fluid, configuration);
  languages.registerOnTypeFormattingEditProvider(fluid, {
    autoFormatTriggerCharacters: [':'],
    provideOnTypeFormattingEdits(model, { lineNumber }) {
      const text = alignedIndent(model.getLineContent(lineNumber), linesAbove(model, lineNumber));
      if (text === undefined) return [];
      return [{ range: new Range(lineNumber, 1, lineNumber, model.getLineFirstNonWhitespaceColumn(lineNumber)), text }];
    },
  });
}
