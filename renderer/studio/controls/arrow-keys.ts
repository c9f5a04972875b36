/** The index that an arrow, Home or End key moves to in a list, or undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number, along: 'row' | 'column'): number | undefined {
  const [back, forward] = along === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  if (key === back) return Math.max(0, index - 1);
  if (key === forward) return Math.min(count - 1, index + 1);
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}
