import { DataFault, type LoadedData } from '../../common/data.ts';

/** How many finished runs in a row may do without a file before it is forgotten. */
const patience = 8;

interface Entry {
  version: string;
  outcome: LoadedData | DataFault;
  lastUsed: number;
}

function attempt(read: () => LoadedData): LoadedData | DataFault {
  try {
    return read();
  } catch (error) {
    if (error instanceof DataFault) return error;
    throw error;
  }
}

/** Parsed data files, so that an edit to the source reads none of them again. A fault is remembered too. */
export class DataCache {
  private readonly entries = new Map<string, Entry>();
  private runs = 0;

  /** `key` names a file and how it is read, and `version` changes when its contents do. */
  get(key: string, version: string, read: () => LoadedData): LoadedData {
    let entry = this.entries.get(key);
    if (entry?.version !== version) {
      entry = { version, outcome: attempt(read), lastUsed: 0 };
      this.entries.set(key, entry);
    }
    entry.lastUsed = this.runs;
    if (entry.outcome instanceof DataFault) throw entry.outcome;
    return entry.outcome;
  }

  endRun(): void {
    for (const [key, { lastUsed }] of this.entries) if (this.runs - lastUsed >= patience) this.entries.delete(key);
    this.runs++;
  }
}
