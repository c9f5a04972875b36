import type { DataValue, LoadedData } from '../../../common/data.ts';
import type { Limits } from '../../../common/limits.ts';
import { decodeText } from '../text/decode.ts';
import { parseLocated } from './parse-located.ts';

/** `JSON.parse` gives the value unless there is a sign that it lost something. Then the slower parser decides. */
export function readJson(name: string, bytes: Uint8Array, limits: Limits): LoadedData {
  const { text, notes } = decodeText('json', name, bytes);
  const value = parseFaithfully(text, limits.nesting);
  return { value: value === undefined ? parseLocated(name, text, limits.nesting) : value, notes };
}

function parseFaithfully(text: string, nesting: number): DataValue | undefined {
  let value: DataValue;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Each key has one colon, so a repeated key shows as a colon too many.
  const keys = countKeys(value, nesting);
  if (keys === undefined) return undefined;
  return keys === 0 || keys === countColons(text) || keys === countColonsOutsideStrings(text) ? value : undefined;
}

/** Undefined if the value is too deep, has a number that may have been rounded, or has keys that may have moved. */
function countKeys(root: DataValue, nesting: number): number | undefined {
  let keys = 0;
  let level: unknown[] = [[root]];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > nesting) return undefined;
    const next: unknown[] = [];
    for (let at = 0; at < level.length; at++) {
      const container = level[at];
      if (Array.isArray(container)) {
        for (let index = 0; index < container.length; index++) if (!admit(container[index], next)) return undefined;
        continue;
      }
      const record = container as Record<string, unknown>;
      const before = keys;
      for (const key in record) {
        // An object lists its integer keys first, so only the first key needs a look.
        if (keys++ === before && key.charCodeAt(0) <= 57 && isIntegerKey(key)) return undefined;
        if (!admit(record[key], next)) return undefined;
      }
    }
    level = next;
  }
  return keys;
}

const isIntegerKey = (key: string) => /^\d+$/.test(key);

function admit(value: unknown, containers: unknown[]): boolean {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value === 'object' && value !== null) containers.push(value);
  return true;
}

function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) count++;
  return count;
}

function countColonsOutsideStrings(text: string): number {
  const [quote, colon, backslash] = [34, 58, 92];
  let count = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) inString = !inString;
    else if (code === backslash) at++;
    else if (code === colon && !inString) count++;
  }
  return count;
}
