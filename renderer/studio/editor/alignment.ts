const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The text before an `if`, `elif` or `else` that opens a branch: only indentation, or a header such as `def x: `. */
const branch = /^(\s*(?:(?:def|case)\b.*?:\s+)?)(if|elif|else)\b/;

/**
 * The white space that lines up an `elif`, `else` or `case` with the line that it continues, given the lines above
 * it, nearest first. Nothing for any other line, or when there is nothing to continue.
 */
export function alignedIndent(line: string, above: Iterable<string>): string | undefined {
  const keyword = /^\s*(else(?=\s*:)|elif(?=\s)|case(?=\s))/.exec(line)?.[1];
  if (!keyword) return undefined;
  let limit = indentOf(line);
  for (const earlier of above) {
    const indent = indentOf(earlier);
    if (/^\s*(#|$)/.test(earlier) || indent > limit) continue;
    if (keyword === 'case') {
      if (/^\s*case\s/.test(earlier)) return earlier.slice(0, indent);
      if (/\bmatch\s.*:\s*$/.test(earlier)) return undefined;
    } else {
      const [, before, opener] = branch.exec(earlier) ?? [];
      if (opener === 'else' || (opener && /\belse\s*:/.test(earlier))) {
        limit = indent - 1;
        continue;
      }
      if (opener) return before.replace(/\S/g, ' ');
    }
    if (indent === 0) return undefined;
    limit = indent;
  }
  return undefined;
}
