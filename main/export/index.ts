export { loadAssets, type PageAssets } from './assets.ts';
export { pageHtml } from './page.ts';
export {
  type EmbeddedData,
  type ExportChoices,
  type ExportedDocument,
  type PreparedExport,
  prepareExport,
} from './prepare.ts';
export { ExportRefusal, suggestedPageName, writePage } from './write.ts';
