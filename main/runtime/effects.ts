import type { DataFormat, DataOptions, LoadedData } from '../../common/data.ts';

export interface Progress {
  seconds: number;
  vertices: number;
}

/** All that a run needs from outside. */
export interface Effects {
  /** Undefined if there is no such file. Throws a `DataFault` if there is one and it cannot be read. */
  loadData(format: DataFormat, path: string, options: DataOptions): LoadedData | undefined;
  /** The names in a folder, for suggesting one when a file is missing. */
  listFolder?(path: string): string[];
  /** Polled often. Returning true stops the run. */
  interrupted?(progress: Progress): boolean;
  log?(text: string): void;
}
