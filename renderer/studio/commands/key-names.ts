/** The part of a keyboard event that decides a shortcut. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** The key's own character, or its position where a modifier or the script has made it another. */
function keyOf({ key, code }: KeyPress): string {
  const position = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const isPlain = code.startsWith('Key') && /^[!-~]$/.test(key);
  return (position && !isPlain ? position : key === ' ' ? 'Space' : key).toLowerCase();
}

/** Whether a press is the shortcut `keys`, such as `Mod+Shift+P`. */
export function isPressOf(keys: string, press: KeyPress, mac: boolean): boolean {
  const parts = keys.split('+');
  const holds = (modifier: string) => parts.includes(modifier);
  return (
    press.metaKey === (mac && holds('Mod')) &&
    press.ctrlKey === (holds('Ctrl') || (!mac && holds('Mod'))) &&
    press.altKey === holds('Alt') &&
    press.shiftKey === holds('Shift') &&
    keyOf(press) === parts.at(-1)?.toLowerCase()
  );
}

const macSigns = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Mod: '⌘' };

/** A shortcut as the platform's own menus write it. */
export function keysLabel(keys: string, mac: boolean): string {
  if (!mac) return keys.replace('Mod', 'Ctrl');
  const parts = keys.split('+');
  const signs = Object.entries(macSigns).flatMap(([modifier, sign]) => (parts.includes(modifier) ? sign : []));
  return signs.join('') + parts.at(-1)?.replace('Enter', '↩');
}
