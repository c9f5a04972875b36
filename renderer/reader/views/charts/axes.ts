import type { Attributes } from 'plotly.js-basic-dist-min';
import { shortened } from '../cell-text.ts';
import { type Frame, literal } from './figure.ts';

const lineHeight = 15.6;
/** About how much of a chart's width its y axis takes. */
const axisWidth = 64;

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
    const tickvals = [...names.keys()].filter((at) => at % step === 0);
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
    const fits = (lines: string[]) => lines.length <= 5 && lines.every((line) => measure(line) <= slot - 4);
    if (names.map(flat).every(fits)) return axis(1, 0, flat);
  }
  const widest = names.slice(0, 2000).reduce((most, name) => Math.max(most, measure(name)), 0);
  // Short labels in a long run are usually years or the like, where the reader can fill in those between.
  const isSequence = names.every((name) => /^[-\d\s.,:/–]+$/.test(name));
  if (!rotated && isSequence && widest < 80) return axis(every(widest + 14), 0, (name) => [name]);
  // A long slanted label would reach far past the left edge.
  const angle = slot >= 22 && Math.min(widest, 190) * 0.7 < axisWidth + slot / 2 + width / 8 ? -45 : -90;
  const most = Math.max(1, Math.min(4, Math.floor((slot * (angle === -45 ? 0.7 : 1) - 4) / lineHeight)));
  return axis(every(14), angle, (name) => fitted(name, most > 1 ? 150 : 190, most, measure));
}

/** Whole numbers get whole ticks, and years get no separator. */
export function numberAxis(values: number[], rotated: boolean, mayBeYears: boolean): Attributes {
  const low = values.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const high = values.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  const size = Math.max(-low, high);
  const years = mayBeYears && low >= 1500 && high <= 2500;
  return {
    type: 'linear',
    separatethousands: !years,
    exponentformat: size >= 1e15 || size < 1e-3 ? 'e' : size < 1e6 ? 'none' : 'B',
    tickangle: rotated ? -45 : 0,
    ...(years && { tickformat: '~f' }),
    ...(high - low <= 5 && size < 1e6 && values.every(Number.isInteger) && { dtick: 1 }),
  };
}
