import { type Parsed, parseModule, type SourceLimits } from './parse-module.ts';

interface Entry {
  text: string;
  limits: SourceLimits;
  parsed: Parsed;
}

const mostFiles = 64;
const mostCharacters = 4_000_000;

/** The latest parse of each recent file, least recently used first. No later pass changes a tree. */
const entries = new Map<string, Entry>();

export function parseCached(file: string, text: string, limits: SourceLimits): Parsed {
  const known = entries.get(file);
  const fresh =
    known?.text === text && known.limits.source === limits.source && known.limits.nesting === limits.nesting;
  const entry = fresh ? known : { text, limits: { ...limits }, parsed: parseModule(file, text, limits) };
  entries.delete(file);
  let characters = [...entries.values()].reduce((sum, other) => sum + other.text.length, 0);
  for (const [oldest, other] of entries) {
    if (entries.size < mostFiles && characters <= mostCharacters) break;
    entries.delete(oldest);
    characters -= other.text.length;
  }
  entries.set(file, entry);
  return entry.parsed;
}
