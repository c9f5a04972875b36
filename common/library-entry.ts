export type LibraryModule = 'prelude' | 'lib.matrix' | 'lib.stats';

/** What the checker, the editor and the reference page know of one library name. */
export interface LibraryEntry {
  name: string;
  module: LibraryModule;
  /** The heading that it stands under in the reference. */
  area: string;
  /** Absent for a constant such as `pi`. */
  parameters?: string[];
  /** Set when the result may itself be a function, so that further arguments are no mistake. */
  mayReturnFunction?: boolean;
  /** Markdown. */
  summary: string;
  /** A Fluid expression, and its value as `headwater run` prints it. */
  example?: [source: string, result: string];
}
