import type { Attributes } from 'plotly.js-basic-dist-min';
import { shortened } from '../cell-text.ts';
import { clamp } from '../roving.ts';
import { type Frame, literal } from './figure.ts';

const lineHeight = 15.6;
/** About how much of a chart's width its y axis takes. */
const axisWidth = 64;

/** Past this a turned label ends in an ellipsis. A mark's tip has the whole of it. */
const longestLabel = 320;

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Breaks text between words into lines of at most `width`. Only a word that is wider by itself is longer. */
export function wrapped(text: string, width: number, measure: Frame['measure']): string[] {
  const lines: string[] = [];
  for (const word of shortened(text.trim(), 300).split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

export const linesText = (lines: string[]): string => lines.map(literal).join('<br>');

/** The same in at most `most` lines, ending in an ellipsis if that is too few. */
function fitted(text: string, width: number, most: number, measure: Frame['measure']): string[] {
  const lines = wrapped(text, width, measure);
  return [...lines.slice(0, most - 1), lines.slice(most - 1).join(' ')].filter(Boolean).map((line) => {
    let kept = line;
    while (kept.length > 2 && measure(kept) > width) kept = shortened(kept, kept.length - 1);
    return kept;
  });
}

/**
 * An axis with one slot for each name, at 0, 1, 2 and so on. Labels lie flat and wrap if they can. Otherwise they turn,
 * and if there are too many to read then only some are shown.
 */
export function namedAxis(names: string[], rotated: boolean, { width, measure }: Frame) {
  const slot = (width - axisWidth) / names.length;
  const every = (room: number) => Math.ceil(room / slot);
  function axis(step: number, tickangle: number, lines: (name: string) => string[]) {
    // Among whole numbers, such as years, the round ones get the labels.
    const first = Math.max(
      0,
      names.slice(0, step).findIndex((name) => Number(name) % step === 0),
    );
    const tickvals = [...names.keys()].filter((at) => at % step === first);
    const labels = tickvals.map((at) => lines(names[at]));
    const longest = Math.max(...labels.flat().map(measure), 0);
    const flatHeight = Math.max(...labels.map((label) => label.length), 1) * lineHeight;
    const height = tickangle === 0 ? flatHeight : longest * Math.sin((-tickangle * Math.PI) / 180);
    const range = [-0.5, names.length - 0.5];
    const ticks = { tickvals, ticktext: labels.map(linesText), tickangle };
    const xaxis = {
      type: 'linear',
      range,
      showgrid: false,
      zeroline: false,
      ...ticks,
      ticks: step > 1 ? 'outside' : '',
    };
    return { xaxis, extraHeight: Math.max(0, Math.round(height - lineHeight)) };
  }

  if (!rotated && slot >= 14) {
    const flat = (name: string) => wrapped(name, slot - 8, measure);
    const fits = (lines: string[]) => lines.length <= 5 && lines.every((line) => measure(line) <= slot - 7);
    if (names.map(flat).every(fits)) return axis(1, 0, flat);
  }
  const widest = names.slice(0, 2000).reduce((most, name) => Math.max(most, measure(name)), 0);
  // Short labels in a long run are usually years or the like, where the reader can fill in those between.
  const isSequence = names.every((name) => /^[-\d\s.,:/–]+s?$/.test(name));
  if (!rotated && isSequence && widest < 80) return axis(roundStep(every(widest + 14)), 0, (name) => [name]);
  const linesAt = (angle: number) => clamp(Math.floor((slot * (angle === -45 ? 0.7 : 1) - 2) / lineHeight), 1, 5);
  // Wrapping leaves the ends of lines empty, so they need to be longer than an even share.
  const lengthAt = (angle: number) =>
    Math.max(120, widest / linesAt(angle) + (linesAt(angle) > 1 ? 45 : 1), longestWord);
  const longestWord = names
    .slice(0, 2000)
    .reduce((most, name) => Math.max(most, ...name.split(/\s+/, 50).map(measure)), 0);
  // The first slanted label reaches out to the left, and must not squeeze the plot.
  const overhang = Math.min(measure(names[0]), lengthAt(-45)) * 0.7 - axisWidth - slot / 2;
  const angle = slot >= 22 && overhang < width / 7 ? -45 : -90;
  return axis(every(14), angle, (name) =>
    fitted(name, Math.min(longestLabel, lengthAt(angle)), linesAt(angle), measure),
  );
}

/** Whole numbers get whole ticks, and years get no separator. */
export function numberAxis(values: number[], rotated: boolean, mayBeYears: boolean): Attributes {
  const low = values.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const high = values.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  const size = Math.max(-low, high);
  const years = mayBeYears && low >= 1500 && high <= 2500;
  return {
    type: 'linear',
    nticks: 8,
    separatethousands: !years,
    exponentformat: size >= 1e15 || size < 1e-3 ? 'e' : size < 1e6 ? 'none' : 'B',
    tickangle: rotated ? -45 : 'auto',
    ...(years && { tickformat: '~f' }),
    ...(high - low <= 5 && size < 1e6 && values.every(Number.isInteger) && { dtick: 1 }),
  };
}
