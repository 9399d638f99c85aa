import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { ByteDecoder } from '../../../src/core/xml/charset.js';
import { encodingNamed } from '../../../src/core/xml/encoding-names.js';
import { coreRequest } from '../../../src/niso-core/index.js';
import { cutAt, cuts, fuzz } from '../../support/fuzz.js';
import { edit, fixtureText, summarize } from '../../support/outcomes.js';

/** A language, its legacy encodings, and words. Some are valid UTF-8 in those by chance. */
// biome-ignore format: a line for each language
const LANGUAGES: [string, string[], string][] = [
  ['Polish', ['ISO-8859-2', 'windows-1250'], 'SPÓŁKA Łódź ŻÓŁW RÓŻA PÓŁ MIĘŚNIE KSIĄŻKA książka WĘŻE GĘŚ są się żółć Kraków PÓŹNO CÓŻ część'],
  ['Czech', ['ISO-8859-2', 'windows-1250'], 'TĚŽKÝ VÝŠKA MŮŽE RŮŽE KŘÍŽ NÁŠ ÚŽAS LÉČBA Dvořák příliš žluťoučký kůň já Úštěk těžší VĚŽ TÉŽ KÉŽ MYŠ'],
  ['Hungarian', ['ISO-8859-2'], 'könyvtár Győr tűz ő ŐSZ SZŐLŐ Erdős és'],
  ['Danish', ['ISO-8859-1', 'windows-1252', 'ISO-8859-15'], 'ø å på Sønderby BØGER Ærø blåbær Åen'],
  ['German', ['ISO-8859-1', 'windows-1252'], 'Größe Fuß Öl Müller STRAßE »Fuß« Spaß» Bücher für ÜBER m² 20°'],
  ['French', ['windows-1252'], 'JOSÉ’S à été où Œuvres cœur l’été ÉTÉ… «ÉTÉ» CAFÉ® CAFÉ™ NESTLÉ® ça 5€ “CAFÉ” ÉTÉ\xa0: CAFÉ—THÉ'],
  ['Swedish', ['windows-1252'], 'UMEÅ’S ”UMEÅ” Malmö ö på Växjö'],
  ['Portuguese', ['ISO-8859-1'], 'SÃO não é IRMÃ ação AMANHÃ nº 1ª'],
  ['Turkish', ['ISO-8859-9', 'windows-1254'], 'İstanbul kütüphane ışık ÇAĞ Şiir üç öğe'],
  ['Lithuanian', ['ISO-8859-13', 'windows-1257'], 'ąžuolas Šiauliai į knygų ĮŽANGA žąsis Panevėžys'],
  ['Russian', ['windows-1251', 'KOI8-R', 'ISO-8859-5', 'IBM866'], 'я и в да Её её всё Всё Пётр Лёд Фёдор Чёрный библиотека Москва МИР ещё мир том Том на он'],
  ['Ukrainian', ['windows-1251', 'KOI8-U'], 'Київ Ні Ці Ті Її її Від Віра Дім Рік Лінія бібліотека є'],
  ['Greek', ['ISO-8859-7', 'windows-1253'], 'βιβλιοθήκη Αθήνα ΒΙΒΛΙΟ ή το Όμηρος και'],
  ['Hebrew', ['ISO-8859-8', 'windows-1255'], 'ספר ספרייה של ירושלים'],
  ['Arabic', ['ISO-8859-6', 'windows-1256'], 'مكتبة كتاب في لا، هنا؟ القاهرة'],
  ['Thai', ['windows-874', 'TIS-620'], 'ห้องสมุด หนังสือ ลง รถ ยก คน มด ไทย'],
  ['Chinese', ['GBK', 'GB2312', 'GB18030'], '学校 图书馆 书 学 中国 北京 历史 目录 小说 说 一 业 专业 时 毛 山 水 英 诗 医 元 统 全 状态'],
  ['Chinese', ['Big5'], '圖書館 學校 書 臺灣 歷史 蘭 讀 體 藝'],
  ['Japanese', ['Shift_JIS', 'EUC-JP'], '図書館 本 東京 ほん ｶﾅ ﾄｼｮｶﾝ 日本 文学 村上 大学 店 知 男'],
  ['Korean', ['EUC-KR'], '도서관 책 서울 학교 한국 치 창 호 표 화'],
];

const request = fixtureText('niso-core/valid/request-product.xml');

function document(text: string, declared: string | undefined) {
  const declaration = declared ? ` encoding='${declared}'` : '';
  return edit(edit(request, ' encoding="UTF-8"', declaration), 'erm.example.org', text);
}

function read(bytes: Uint8Array, header?: string) {
  const result = coreRequest.safeDecode(bytes, { encoding: header });
  const text = result.ok ? result.value.documentId.requester : undefined;
  return [text, ...summarize(result.issues)];
}

/** Each word alone, which gives the least to judge by, and then all of them. */
const textsOf = (words: string) => [...words.split(' '), words];
const cases = LANGUAGES.flatMap(([language, encodings, words]) =>
  encodings.map((encoding) => [language, encoding, textsOf(words)] as const),
);

describe.each(cases)('%s in %s', (_language, encoding, texts) => {
  const readAll = (declared: string | undefined, header?: string) =>
    texts.map((text) => read(iconv.encode(document(text, declared), encoding), header));

  test('is read as its declaration or its header says, without a word', () => {
    expect(readAll(encoding)).toEqual(texts.map((text) => [text]));
    expect(readAll(undefined, encoding)).toEqual(texts.map((text) => [text]));
  });

  test('is read by its declaration when the header says UTF-8', () => {
    const all = texts.at(-1);
    expect(readAll(encoding, 'utf-8').at(-1)).toEqual([all, 'warning encoding']);
  });

  test('is read as UTF-8 once the sender has moved to that, and kept its label', () => {
    const all = texts.at(-1) ?? '';
    expect(read(Buffer.from(document(all, encoding)))).toEqual([all, 'warning encoding']);
  });
});

test.each(LANGUAGES)('%s in UTF-8 that is said to be Latin-1 is read as UTF-8', (_, __, words) => {
  const texts = textsOf(words);
  const expected = texts.map((text) => [text, 'warning encoding']);
  expect(texts.map((text) => read(Buffer.from(document(text, 'ISO-8859-1'))))).toEqual(expected);
  expect(texts.map((text) => read(Buffer.from(document(text, 'UTF-8')), 'iso-8859-1'))).toEqual(
    expected,
  );
});

test('a word that is valid UTF-8 by chance does not spoil one that comes much later', () => {
  const text = `SPÓŁKA ${'x'.repeat(70_000)} Łódź`;
  expect(read(iconv.encode(document(text, 'ISO-8859-2'), 'ISO-8859-2'))).toEqual([text]);
});

test('UTF-8 and Windows-1252 in one text are each read as what they are', () => {
  const pieces = fc.constantFrom('é', 'æø', '€', 'Łódź', '😀', '\ufffd', 'a\nb');
  fuzz(fc.array(fc.tuple(pieces, fc.boolean())), (parts) => {
    const bytes = parts.map(([text, isLegacy]) =>
      iconv.encode(`${text} `, isLegacy && /^[éæ€]/.test(text) ? 'windows-1252' : 'utf8'),
    );
    const [start = '', end = ''] = document('|.', 'UTF-8').split('|');
    const [text] = read(Buffer.concat([Buffer.from(`${start}.`), ...bytes, Buffer.from(end)]));
    expect(text).toBe(`.${parts.map(([text]) => `${text} `).join('')}.`);
  });
});

test.each(['GBK', 'Big5', 'Shift_JIS', 'EUC-JP', 'EUC-KR'])(
  'a stray byte in UTF-8 that declares %s costs no other character',
  (declared) => {
    const [start = '', end = ''] = document('図書館の本|a|b', declared).split('|a|');
    const bytes = [Buffer.from(start), Buffer.of(0xe0, 0x20, 0x61, 0xe0, 0x20), Buffer.from(end)];
    expect(read(Buffer.concat(bytes), 'utf-8')[0]).toMatch(/^図書館の本. a. b$/);
  },
);

describe('a header and a declaration that disagree', () => {
  const sent = (text: string, declared: string) => iconv.encode(document(text, declared), declared);

  test('the declaration is followed where the header does not fit', () => {
    expect(read(sent('Šťastný', 'windows-1250'), 'iso-8859-2')).toEqual([
      'Šťastný',
      'warning encoding',
    ]);
    expect(read(sent('Łódź', 'ISO-8859-2'), 'us-ascii')).toEqual(['Łódź', 'warning encoding']);
    expect(read(sent('Łódź', 'ISO-8859-2'), 'x-unheard')).toEqual(['Łódź', 'warning encoding']);
    expect(read(sent('SPÓŁKA', 'ISO-8859-2'), 'utf-8')).toEqual(['SPÓŁKA', 'warning encoding']);
  });

  test('the header is followed where both fit, with a warning if that changes the text', () => {
    expect(read(sent('Łódź', 'ISO-8859-2'), 'iso-8859-1')).toEqual(['£ód¼', 'warning encoding']);
    expect(read(sent('Kraków', 'ISO-8859-2'), 'iso-8859-1')).toEqual(['Kraków']);
  });

  test('a byte-order mark outranks both', () => {
    const bytes = Buffer.from(`\ufeff${document('ӣ', 'ISO-8859-2')}`);
    expect(read(bytes, 'iso-8859-2')).toEqual(['ӣ', 'warning encoding']);
  });
});

test.each([
  ['UTF8', 'utf8', 'Łódź'],
  ['ISO8859_1', 'latin1', 'Ærø'],
  ['8859_1', 'latin1', 'Ærø'],
  ['ISO8859_2', 'iso-8859-2', 'Łódź'],
  ['ISO8859_15_FDIS', 'iso-8859-15', '5 €'],
  ['Cp1250', 'windows-1250', 'Śląsk'],
  ['Cp1252', 'windows-1252', 'cœur'],
  ['MS874', 'windows-874', 'หนังสือ'],
  ['KOI8_R', 'koi8-r', 'книга'],
  ['Cp866', 'ibm866', 'книга'],
  ['MacRoman', 'macintosh', 'Ærø'],
  ['SJIS', 'shift_jis', '図書館'],
  ['MS932', 'shift_jis', '図書館'],
  ['EUC_JP', 'euc-jp', '図書館'],
  ['EUC_KR', 'euc-kr', '도서관'],
  ['EUC_CN', 'gb2312', '图书馆'],
  ['MS950', 'big5', '圖書館'],
  ['TIS620', 'tis-620', 'หนังสือ'],
  ['UnicodeLittleUnmarked', 'utf-16le', 'Łódź'],
  ['UnicodeBigUnmarked', 'utf-16be', 'Łódź'],
])("Java's %s is %s", (label, encoding, text) => {
  expect(read(iconv.encode(document(text, label), encoding))).toEqual([text]);
});

test('ISO-2022-JP, which has no byte beyond ASCII, is read by its escapes', () => {
  // JIS X 0208 has 本 at row 43, cell 60.
  expect(read(Buffer.from(document('\x1b$BK\\\x1b(B', 'ISO2022JP')))).toEqual(['本']);
});

test('a label that names no encoding has no name', () => {
  expect(['', 'Cp9999', 'ISO8859_99', 'UTF-32'].map(encodingNamed)).toEqual(
    Array(4).fill(undefined),
  );
});

test('chunks change neither the text nor the warning, whatever the labels say', () => {
  const decode = (chunks: Uint8Array[], header: string | undefined) => {
    let seen = '';
    const note = (text: string) => {
      seen += text;
    };
    const decoder = new ByteDecoder({ text: note, mismatch: note }, header);
    try {
      for (const chunk of chunks) decoder.write(chunk);
      decoder.end();
      return seen;
    } catch (error) {
      return String(error);
    }
  };
  const label = fc.constantFrom(undefined, 'UTF-8', 'ISO-8859-1', 'ISO-8859-2', 'GBK', 'ascii');
  const inputs = fc.tuple(fc.constantFrom(...cases), fc.nat(), fc.nat(3), label, label, cuts);
  fuzz(inputs, ([[, legacy, texts], pick, way, declared, header, places]) => {
    const start = `<?xml version="1.0"${declared ? ` encoding="${declared}"` : ''}?>`;
    const xml = `${start}<a>${texts[pick % texts.length]}</a>`;
    const bytes = iconv.encode(xml, ['utf8', 'utf16'][way] ?? legacy);
    const whole = decode([bytes], header);
    expect(decode(cutAt<Uint8Array>(bytes, places), header)).toBe(whole);
    expect(
      decode(
        Array.from(bytes, (byte) => Uint8Array.of(byte)),
        header,
      ),
    ).toBe(whole);
  });
});
