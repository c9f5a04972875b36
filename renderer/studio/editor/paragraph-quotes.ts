import { type editor, Range, Selection } from 'monaco-editor/editor';

/**
 * Closes a paragraph as it is opened, and drops those quotes if the author types their own. Monaco's own closing
 * would type over the first of them, which takes away the start of a quotation.
 */
export function closeParagraphs(view: editor.ICodeEditor): () => void {
  const listener = view.onDidChangeModelContent(({ changes, isUndoing, isRedoing }) => {
    if (changes.length !== 1 || changes[0].text !== '"' || isUndoing || isRedoing) return;
    // The cursor moves after the text has changed.
    queueMicrotask(() => afterQuote(view));
  });
  return () => listener.dispose();
}

function afterQuote(view: editor.ICodeEditor): void {
  const position = view.getPosition();
  const line = position && view.getModel()?.getLineContent(position.lineNumber);
  if (!position || !line) return;
  const [before, after] = [line.slice(0, position.column - 1), line.slice(position.column - 1)];
  const replace = (length: number, text: string) => {
    const range = Range.fromPositions(position, position.delta(0, length));
    view.executeEdits('paragraph', [{ range, text }], [Selection.fromPositions(position)]);
  };
  if (/(?<!\p{ID_Continue})f"""$/u.test(before)) {
    if (/^\s*($|[,)\]}])/.test(after)) replace(0, '"""');
  } else if (before.endsWith('"""') && after.startsWith('"""')) replace(3, '');
}
