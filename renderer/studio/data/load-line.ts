/** The names of the top-level definitions, which a new one must not shadow. */
export const definedNames = (text: string): string[] =>
  [...text.matchAll(/^def\s+([\p{L}\p{N}_]+)/gmu)].map(([, name]) => name);

/** Where a load line belongs: after the imports and any opening comment, before the first definition's own comment. */
function insertionPoint(text: string): number {
  let point = 0;
  for (const { 0: line, index } of text.matchAll(/.*\n?/g)) {
    if (line.trim() === '' || /^import\s/.test(line)) point = index + line.length;
    else if (!line.startsWith('#')) break;
  }
  return point;
}

/** Adds `line` to a program, unless it already makes the same call. `end` is where that line ends. */
export function withLoadLine(text: string, line: string): { text: string; end: number } {
  const call = line.slice(line.indexOf(':') + 1).trim();
  const existing = [...text.matchAll(/^def\s.*/gm)].find(([definition]) => definition.includes(call));
  if (existing) return { text, end: existing.index + existing[0].length };
  const at = insertionPoint(text);
  const before = text.slice(0, at) + (at > 0 && text[at - 1] !== '\n' ? '\n' : '');
  const after = text.slice(at);
  const gap = after === '' || /^def\s.*:\s*load_/.test(after) ? '\n' : '\n\n';
  return { text: before + line + gap + after, end: before.length + line.length };
}
