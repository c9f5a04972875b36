import type { Layout } from './layout.ts';

/** The ids by which an exported page's script finds the parts of its file. Each block is base64 of a zlib stream. */
export const pageIds = {
  root: 'headwater',
  snapshot: 'headwater-snapshot',
  details: 'headwater-details',
  reader: 'headwater-reader',
  plotly: 'headwater-plotly',
} as const;

/** What a page holds beside its snapshot. */
export interface PageDetails {
  layout?: Layout;
  /** The document's own file first. Names are relative to its folder. */
  sources?: { file: string; text: string }[];
}
