import { expect, test } from 'vitest';
import { isPressOf, keysLabel } from './key-names.ts';

const press = (key, code, ...held) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'alt', 'shift'].map((name) => [`${name}Key`, held.includes(name)])),
});

test('Mod is Command on macOS and Control elsewhere, and other modifiers must match', () => {
  expect(isPressOf('Mod+S', press('s', 'KeyS', 'ctrl'), false)).toBe(true);
  expect(isPressOf('Mod+S', press('s', 'KeyS', 'meta'), true)).toBe(true);
  expect(isPressOf('Mod+E', press('e', 'KeyE', 'ctrl'), true)).toBe(false);
  expect(isPressOf('Mod+S', press('S', 'KeyS', 'ctrl', 'shift'), false)).toBe(false);
  expect(isPressOf('Ctrl+Tab', press('Tab', 'Tab', 'ctrl'), true)).toBe(true);
});

test('a shortcut follows the keyboard layout, and falls back on the position', () => {
  expect(isPressOf('Mod+S', press('o', 'KeyS', 'ctrl'), false)).toBe(false);
  expect(isPressOf('Mod+S', press('s', 'Semicolon', 'ctrl'), false)).toBe(true);
  expect(isPressOf('Mod+S', press('ы', 'KeyS', 'ctrl'), false)).toBe(true);
  expect(isPressOf('Mod+Alt+N', press('Dead', 'KeyN', 'meta', 'alt'), true)).toBe(true);
});

test('shortcuts are written as each platform writes them', () => {
  expect(keysLabel('Mod+Shift+P', false)).toBe('Ctrl+Shift+P');
  expect(keysLabel('Mod+Shift+P', true)).toBe('⇧⌘P');
});
