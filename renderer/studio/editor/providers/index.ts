import { editor, languages } from 'monaco-editor/editor';
import { fluid } from '../language.ts';
import { completion, signatureHelp } from './completion.ts';
import { documentationHover, runHover } from './hover.ts';
import { lenses } from './lenses.ts';
import { definition, highlights, opener, outline, references } from './navigation.ts';
import { rename } from './rename.ts';

/** What Monaco can do for Fluid by asking the host. */
export function registerProviders(): void {
  languages.registerCompletionItemProvider(fluid, completion);
  languages.registerSignatureHelpProvider(fluid, signatureHelp);
  // A hover shows the provider registered last at its top.
  languages.registerHoverProvider(fluid, runHover);
  languages.registerHoverProvider(fluid, documentationHover);
  languages.registerDefinitionProvider(fluid, definition);
  languages.registerReferenceProvider(fluid, references);
  languages.registerDocumentHighlightProvider(fluid, highlights);
  languages.registerDocumentSymbolProvider(fluid, outline);
  languages.registerRenameProvider(fluid, rename);
  languages.registerCodeLensProvider(fluid, lenses);
  editor.registerEditorOpener(opener);
}
