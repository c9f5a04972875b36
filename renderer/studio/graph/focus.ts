const focus = (selector: string) => document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });

export const focusStage = (): void => focus('.gx-stage');

export const focusSearch = (): void => focus('.gx-search input');
