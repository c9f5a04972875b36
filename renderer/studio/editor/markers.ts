import { computed, effect, untracked } from '@preact/signals';
import { editor, languages, MarkerSeverity, Range } from 'monaco-editor/editor';
import type { Span, TextEdit } from '../../../common/diagnostic.ts';
import { documentPath, findings, strayFindings, type Texts } from '../state/run.ts';
import { activeBuffer } from '../state/tabs.ts';
import { ask } from './ask.ts';
import { fluid } from './language.ts';
import { models } from './models.ts';
import { pathOf, rangeOf, sinceRun, uriOf } from './spans.ts';

const allFindings = computed(() => [findings.value, strayFindings.value]);

/** The diagnostics in a file, each with its range in the present text. One whose text has changed is left out. */
function locatedIn(model: editor.ITextModel) {
  const path = pathOf(model.uri);
  return allFindings.peek().flatMap(({ diagnostics, texts }) => {
    const own = diagnostics.filter(({ span }) => span.file === path);
    if (own.length === 0) return [];
    const { toPresent } = sinceRun(texts, path);
    return own.flatMap((diagnostic) => {
      const span = toPresent(diagnostic.span);
      return span ? [{ diagnostic, range: rangeOf(model, span), texts }] : [];
    });
  });
}

function place(texts: Texts, span: Span): { resource: editor.ITextModel['uri']; range: Range } | undefined {
  const model = editor.getModel(uriOf(span.file));
  const present = model && sinceRun(texts, span.file).toPresent(span);
  return model && present ? { resource: model.uri, range: rangeOf(model, present) } : undefined;
}

function markersOf(model: editor.ITextModel): editor.IMarkerData[] {
  return locatedIn(model).map(({ diagnostic: { severity, message, hint, calls = [] }, range, texts }) => ({
    ...range,
    severity: severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: calls.flatMap(({ span, times }) => {
      const at = place(texts, span);
      const message = times > 1 ? `called from here, ${times} times` : 'called from here';
      return at ? [{ ...at.range, resource: at.resource, message }] : [];
    }),
  }));
}

/** Nothing unless every edit still has its text. */
function workspaceEdit(texts: Texts, edits: TextEdit[]): languages.WorkspaceEdit | undefined {
  const placed = edits.flatMap(({ span, text }) => {
    const at = place(texts, span);
    const versionId = at && editor.getModel(at.resource)?.getVersionId();
    return at ? [{ resource: at.resource, versionId, textEdit: { range: at.range, text } }] : [];
  });
  return placed.length === edits.length ? { edits: placed } : undefined;
}

export function followFindings(): () => void {
  return effect(() => {
    void allFindings.value;
    for (const model of models.value.values()) untracked(() => editor.setModelMarkers(model, fluid, markersOf(model)));
  });
}

const strayPause = 200;

export function followStrayFaults(): () => void {
  return effect(() => {
    const buffer = activeBuffer.value;
    const model = buffer && models.value.get(buffer);
    const text = buffer?.text.value ?? '';
    // A finished run may have begun or ceased to import the file.
    void findings.value;
    if (!buffer || model?.getLanguageId() !== fluid || buffer.path === documentPath.value) {
      if (strayFindings.peek().diagnostics.length > 0) strayFindings.value = { diagnostics: [], texts: new Map() };
      return;
    }
    const timer = setTimeout(async () => {
      const diagnostics = await ask(model, { kind: 'strayFaults' });
      const wanted = buffer.path !== documentPath.peek();
      if (diagnostics && wanted) strayFindings.value = { diagnostics, texts: new Map([[buffer.path, text]]) };
    }, strayPause);
    return () => clearTimeout(timer);
  });
}

export function registerQuickFixes(): void {
  languages.registerCodeActionProvider(fluid, {
    provideCodeActions: (model, wanted) => ({
      actions: locatedIn(model)
        .filter(({ range }) => Range.areIntersectingOrTouching(range, wanted))
        .flatMap(({ diagnostic, texts }) =>
          (diagnostic.fixes ?? []).flatMap(({ title, edits }, index) => {
            const edit = workspaceEdit(texts, edits);
            return edit ? [{ title, edit, kind: 'quickfix', isPreferred: index === 0 }] : [];
          }),
        ),
      dispose() {},
    }),
  });
}
