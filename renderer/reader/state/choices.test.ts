import { expect, test } from 'vitest';
import { Choices } from './choices.ts';

const asReader = (layout) => new Choices({ version: 1, ...layout }, () => false);

test('an override lies over its default until a reset', () => {
  const choices = asReader({ link: 'upstream', pins: ['a#0'] });
  choices.set({ link: 'downstream' });
  choices.include('pins', 'a#0', false);
  expect(choices.current()).toMatchObject({ link: 'downstream', pins: [] });
  expect(choices.changed.value).toEqual(['link', 'pins']);
  choices.reset();
  expect(choices.current()).toMatchObject({ link: 'upstream', pins: ['a#0'] });
});

test('a lock binds a reader and not the author, and the arrangement covers the order', () => {
  for (const [isAuthor, order] of [
    [false, 'output-first'],
    [true, 'inputs-first'],
  ]) {
    const choices = new Choices({ version: 1, locks: ['arrangement'] }, () => isAuthor);
    choices.set({ order: 'inputs-first', consulted: false });
    expect(choices.current()).toMatchObject({ order, consulted: false });
  }
});

test('a new layout takes over only the settings that it changed', () => {
  const choices = asReader({});
  choices.set({ link: 'downstream', arrangement: 'comparison' });
  choices.setLayout({ version: 1, arrangement: 'notebook' });
  expect(choices.current()).toMatchObject({ link: 'downstream', arrangement: 'notebook' });
});
