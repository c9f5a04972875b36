import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { reader } from '../testing/read.ts';

const { table, notes, fault } = reader('csv');
const saved = (words, encoding, addBOM = false) =>
  iconv.encode(`name;n\r\n${words.map((word, at) => `${word};${at}`).join('\r\n')}`, encoding, { addBOM });

test.each([
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-16be', false],
  ['utf-32le', true],
])('%s, with a byte-order mark: %s', (encoding, mark) => {
  const words = ['Zürich', '東京', '🌊'];
  expect(table(saved(words, encoding, mark))).toMatchObject({ columns: ['name', 'n'], cells: [words, [0, 1, 2]] });
});

test.each([
  'Zürich, Köln, Gießen, München, Düsseldorf, Nürnberg, Saarbrücken, Osnabrück, Würzburg, Göttingen',
  'Besançon, Orléans, Nîmes, Saint-Étienne, Angoulême, Béziers, Châteauroux, Créteil, L’Haÿ-les-Roses',
  'Málaga, A Coruña, Córdoba, León, São Paulo, Maceió, Goiânia, Florianópolis, Logroño, Cádiz',
  'Århus, Tromsø, Malmö, Jyväskylä, Næstved, Västerås, Ísafjörður, Þórshöfn, Hämeenlinna',
  'Forlì, Cantù, Nardò, caffè',
  '£5 each, 20 °C, 3 m², “quoted”, 5–10 €, µg/m³',
])('Windows-1252 is the default: %s', (list) => {
  const bytes = saved(list.split(', '), 'windows-1252');
  expect(table(bytes).cells[0]).toEqual(list.split(', '));
  expect(notes(bytes)).toContain('was read as windows-1252');
});

test.each([
  ['windows-1250', 'Łódź, Kraków, Wrocław, Gdańsk, Białystok, Częstochowa, Toruń, Poznań, Płock, Elbląg'],
  ['windows-1250', 'Plzeň, České Budějovice, Ústí nad Labem, Havířov, Děčín, Přerov, Třebíč, Kroměříž'],
  ['windows-1250', 'Győr, Gödöllő, Pécs, Hódmezővásárhely'],
  ['windows-1250', 'Čakovec, Đakovo, Šibenik, Poreč'],
  ['windows-1251', 'Москва, Новосибирск, Екатеринбург, Казань, Нижний Новгород, Челябинск, Самара, Омск'],
  ['windows-1253', 'Αθήνα, Θεσσαλονίκη, Πάτρα, Ηράκλειο, Λάρισα, Βόλος, Ιωάννινα, Χανιά, Καβάλα'],
  ['windows-1254', 'İstanbul, Eskişehir, Diyarbakır, Şanlıurfa, Muğla, Tekirdağ, Balıkesir, Elazığ'],
  ['shift_jis', '東京都の人口, 大阪府の人口, 北海道, 神奈川県, さいたま市, 名古屋市, つくば市, 福岡県'],
  ['gbk', '北京市, 上海市, 广州市, 深圳市, 天津市, 重庆市, 成都市, 南京市, 武汉市, 中国的人口'],
  ['euc-kr', '서울특별시, 부산광역시, 인천광역시, 대구광역시, 대전광역시, 경기도, 강원도'],
  ['macintosh', 'Zürich, Köln, Besançon, Orléans, Málaga, München'],
  ['cp850', 'Zürich, Köln, Besançon, Orléans, Málaga, München'],
])('%s is read rightly or offered as the option, never misread: %s', (encoding, list) => {
  const words = list.split(', ');
  const bytes = saved(words, encoding);
  expect(table(bytes, { encoding }).cells[0]).toEqual(words);
  let guessed: unknown;
  try {
    guessed = table(bytes).cells[0];
  } catch {
    expect(fault(bytes)).toMatch(new RegExp(`line \\d+, column \\d+: .*\n.* in ${encoding}.*encoding: "`));
    return;
  }
  expect(guessed).toEqual(words);
});

test('one stray byte does not turn a UTF-8 file into a code page', () => {
  const bytes = Buffer.concat([Buffer.from('town\nZürich\nÅrhus\ncaf'), Buffer.of(0xe9)]);
  expect(fault(bytes)).toContain('line 4, column 4: this is not valid UTF-8');
});

test('a wrong or unknown encoding is a fault', () => {
  expect(fault(saved(['café'], 'latin1'), { encoding: 'utf-8' })).toContain('line 2, column 4');
  expect(fault('a\n1', { encoding: 'klingon' })).toContain('no encoding called "klingon"');
  expect(fault(saved(['a'], 'utf-16le', true).subarray(0, -1))).toContain('middle of a character');
});
