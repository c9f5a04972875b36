import { effect } from '@preact/signals';
import { editor } from 'monaco-editor/editor';
import { theme } from '../state/theme.ts';

const name = 'headwater';

export const designToken = (token: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--hw-${token}`).trim();

/** A minifier may shorten `#ffffff` to `#fff`, which Monaco refuses for tokens. */
const colour = (token: string): string => designToken(token).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');

const tokenStyles: [token: string, colour: string, fontStyle?: string][] = [
  ['', 'ink'],
  ['identifier', 'ink'],
  ['field', 'ink'],
  ['delimiter', 'muted'],
  ['operator', 'muted'],
  ['comment', 'code-comment', 'italic'],
  ['keyword', 'code-keyword'],
  ['annotation', 'code-keyword', 'bold'],
  ['function', 'code-function'],
  ['constructor', 'code-constructor'],
  ['number', 'code-number'],
  ['splice', 'code-keyword', 'bold'],
  ['splice.format', 'code-number', ''],
  ['string', 'code-string'],
  ['string.escape', 'code-keyword'],
  ['string.prose', 'code-prose'],
  ['string.heading', 'code-prose', 'bold'],
  ['string.strong', 'code-prose', 'bold'],
  ['string.emphasis', 'code-prose', 'italic'],
  ['string.mark', 'code-comment'],
  ['string.link', 'code-function', 'underline'],
  ['string.tex', 'code-number'],
  ['string.tex.command', 'code-function'],
];

/** The parts of Monaco that each design token colours. */
const widgetColours: Record<string, string[]> = {
  surface: [
    'editor.background',
    'editorGutter.background',
    'editorWidget.background',
    'editorHoverWidget.background',
    'editorSuggestWidget.background',
    'quickInput.background',
    'menu.background',
    'peekViewTitle.background',
    'peekViewResult.background',
    'editorMarkerNavigation.background',
  ],
  paper: ['input.background', 'peekViewEditor.background', 'peekViewEditorGutter.background'],
  sunken: ['editorHoverWidget.statusBarBackground', 'textCodeBlock.background'],
  hover: ['list.hoverBackground', 'editorBracketMatch.background'],
  ink: [
    'foreground',
    'editor.foreground',
    'editorCursor.foreground',
    'editorLineNumber.activeForeground',
    'editorWidget.foreground',
    'editorSuggestWidget.selectedForeground',
    'editorSuggestWidget.selectedIconForeground',
    'list.activeSelectionForeground',
    'quickInputList.focusForeground',
    'menu.foreground',
    'menu.selectionForeground',
  ],
  muted: ['descriptionForeground'],
  'code-comment': ['editorLineNumber.foreground', 'editorCodeLens.foreground'],
  rule: [
    'editorIndentGuide.background1',
    'editorWidget.border',
    'editorHoverWidget.border',
    'editorSuggestWidget.border',
    'widget.border',
    'menu.separatorBackground',
  ],
  'rule-strong': ['editorIndentGuide.activeBackground1', 'editorBracketMatch.border', 'input.border'],
  accent: [
    'focusBorder',
    'textLink.foreground',
    'textLink.activeForeground',
    'editorLink.activeForeground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'editorSuggestWidget.focusHighlightForeground',
    'editorHoverWidget.highlightForeground',
    'peekView.border',
    'pickerGroup.foreground',
  ],
  'accent-soft': [
    'list.activeSelectionBackground',
    'editorSuggestWidget.selectedBackground',
    'quickInputList.focusBackground',
    'menu.selectionBackground',
    'peekViewResult.selectionBackground',
  ],
  'code-selection': ['editor.selectionBackground'],
  'code-line': ['editor.lineHighlightBackground'],
  'code-occurrence': [
    'editor.wordHighlightBackground',
    'editor.wordHighlightStrongBackground',
    'editor.hoverHighlightBackground',
    'peekViewEditor.matchHighlightBackground',
    'peekViewResult.matchHighlightBackground',
    'scrollbarSlider.background',
  ],
  error: ['editorError.foreground'],
  warning: ['editorWarning.foreground'],
  persistent: ['headwater.contributed'],
};

function applyTheme(): void {
  editor.defineTheme(name, {
    base: theme.value === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: tokenStyles.map(([token, ink, fontStyle]) => ({ token, foreground: colour(ink), fontStyle })),
    colors: Object.fromEntries(
      Object.entries(widgetColours).flatMap(([token, parts]) => parts.map((part) => [part, colour(token)])),
    ),
  });
  editor.setTheme(name);
}

/** Keeps Monaco's colours equal to the page's design tokens. */
export const followTheme = (): (() => void) => effect(applyTheme);
