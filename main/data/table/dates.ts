/** A cell shaped like a date. Each reading is ISO text, or undefined if there is no such day. */
export interface WrittenDate {
  dayFirst: string | undefined;
  monthFirst: string | undefined;
  /** Its year has two digits. */
  short: boolean;
}

const clock = /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;

export function parseDate(cell: string): WrittenDate | undefined {
  if (cell.length < 6 || cell.length > 60 || !/\d\d/.test(cell)) return undefined;
  if (/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])(T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?Z?)?$/.test(cell)) {
    return { dayFirst: cell, monthFirst: cell, short: false };
  }
  const text = cell.replace(/\s/g, ' ');
  const time = clock.exec(text);
  const day = (time ? text.slice(0, time.index) : text).replace(weekday, '');
  const suffix = time ? isoTime(time) : '';
  const iso = (year: string, month: string | number, date: string) => {
    const calendar = isoDay(year, Number(month), Number(date));
    return calendar === undefined || suffix === undefined ? undefined : calendar + suffix;
  };
  const certain = (year: string, month: string | number, date: string): WrittenDate => {
    const reading = iso(year, month, date);
    return { dayFirst: reading, monthFirst: reading, short: year.length === 2 };
  };

  const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(day) ?? /^(\d{4})(年)(\d\d?)月(\d\d?)日$/.exec(day);
  if (yearFirst) return certain(yearFirst[1], yearFirst[3], yearFirst[4]);

  const yearLast = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(day);
  if (yearLast) {
    const [, first, mark, second, year] = yearLast;
    // 1.2.10 is a version or a section, and 20-45-77 a code.
    if (year.length === 2 && mark !== '/' && day.length < 8) return undefined;
    const date = { dayFirst: iso(year, second, first), monthFirst: iso(year, first, second), short: year.length === 2 };
    if (date.short && mark !== '/' && !date.dayFirst && !date.monthFirst) return undefined;
    // Everyone who writes dates with points puts the day first.
    return mark === '.' && date.dayFirst ? { ...date, monthFirst: date.dayFirst } : date;
  }

  const named =
    /^(?<date>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:de )?(?<month>\p{L}{3,})\.?,?[-/ ]?(?:de )?(?<year>\d{4}|\d\d)$/u.exec(
      day,
    ) ?? /^(?<month>\p{L}{3,})\.?[- ](?<date>\d\d?)(?:st|nd|rd|th)?,?[- ](?<year>\d{4}|\d\d)$/u.exec(day);
  const month = named?.groups && monthNumber(named.groups.month.toLowerCase());
  return named?.groups && month ? certain(named.groups.year, month, named.groups.date) : undefined;
}

export const dayLength = 86_400_000;

/** The ISO date for a spreadsheet's count of days, with a time if the count has a fraction. */
export function serialDate(days: number, from1904: boolean): string {
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 61 ? 31 : 30);
  return new Date(epoch + Math.round(days * dayLength)).toISOString().replace(/(T00:00:00\.000|\.000)?Z$/, '');
}

const two = (number: number | string) => String(number).padStart(2, '0');

function isoDay(written: string, month: number, day: number): string | undefined {
  // Excel's rule, since Excel is what shortens them.
  const year = Number(written) + (written.length > 2 ? 0 : Number(written) < 30 ? 2000 : 1900);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return day >= 1 && day <= days ? `${String(year).padStart(4, '0')}-${two(month)}-${two(day)}` : undefined;
}

function isoTime([whole, hours, minutes, seconds = '00', fraction = '', half, zone = '']: string[]):
  | string
  | undefined {
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || Number(seconds) > 60) return undefined;
  if (/^T\d\d\S+$/.test(whole) && !half) return whole;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return `T${two(hour)}:${minutes}:${seconds}${fraction.replace(',', '.')}${/^[a-z]/i.test(zone) ? 'Z' : zone}`;
}

const english = 'january february march april may june july august september october november december'.split(' ');
let otherLanguages: Map<string, number> | undefined;

function monthNumber(name: string): number | undefined {
  const index = english.findIndex((month) => month.startsWith(name));
  if (index >= 0) return index + 1;
  otherLanguages ??= new Map(
    ['de', 'fr', 'es', 'it', 'nl', 'pt'].flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const names = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
        return english.map(
          (_, at) => [names.format(Date.UTC(2001, at)).toLowerCase().replace('.', ''), at + 1] as const,
        );
      }),
    ),
  );
  return otherLanguages.get(name);
}
