export type { PlotlyLoader } from './context.ts';
export { mountReader, staticReader } from './mount.tsx';
export type { Author, ReaderDocument, ReaderHandle, ReaderOptions, SourceFile } from './options.ts';
