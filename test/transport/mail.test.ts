import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { type Zippable, zipSync } from 'fflate';
import { createTransport } from 'nodemailer';
import { SMTPServer } from 'smtp-server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { libraryOrder } from '../../src/editx/index.js';
import { decode } from '../../src/index.js';
import {
  type ComposedMail,
  composeMail,
  type MailDraft,
  readMail,
} from '../../src/transport/mail/index.js';
import { order } from '../editx/exchange/purchase.js';
import { contained } from '../editx/samples.js';

const draft: MailDraft = {
  from: { name: 'Køge Bibliotek', address: 'orders@library.example' },
  to: 'sales@shop.example',
  subject: 'Bestilling på bøger',
  attachments: [{ filename: 'ordre ø.xml', xml: libraryOrder.encode(order, { indent: 2 }) }],
};

/** Sends a mail to an SMTP server on loopback, and gives what arrived there. */
async function throughSmtp(mail: ComposedMail) {
  const arrived: { recipients: string[]; raw: Buffer }[] = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      arrived.push({ recipients, raw: await buffer(stream) });
      done();
    },
  });
  const socket = server.listen(0, '127.0.0.1');
  onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
  await once(socket, 'listening');
  const { port } = socket.address() as AddressInfo;
  await createTransport({ host: '127.0.0.1', port }).sendMail(mail);
  const [first] = arrived;
  if (!first) throw new Error('No mail arrived.');
  return { ...first, ...(await readMail(first.raw)) };
}

describe('a composed mail', () => {
  test('carries an order through an SMTP server, byte for byte', async () => {
    const mail = await composeMail({ ...draft, cc: ['desk@library.example'], text: '.\nHilsen' });
    const { documents, ...received } = await throughSmtp(mail);
    expect(received).toMatchObject({
      recipients: ['sales@shop.example', 'desk@library.example'],
      from: 'orders@library.example',
      subject: draft.subject,
      messageId: mail.messageId,
      skipped: [],
    });
    expect(
      documents.map(({ filename, content }) => ({ filename, xml: String(Buffer.from(content)) })),
    ).toEqual(draft.attachments);
    expect(documents.map(({ content, encoding }) => decode(content, { encoding }))).toEqual([
      { type: 'editx.LibraryOrder', value: order, issues: [] },
    ]);
  });

  test('gets no header and no recipient from a text', async () => {
    const text = 'x\r\nBcc: other@shop.example';
    const mail = await composeMail({
      ...draft,
      from: { name: text, address: 'orders@library.example' },
      subject: text,
      attachments: [{ filename: text, xml: '<a/>' }],
    });
    const { recipients, raw, documents } = await throughSmtp(mail);
    expect(recipients).toEqual(['sales@shop.example']);
    expect(String(raw).split('\r\n\r\n', 1)[0]).not.toMatch(/^Bcc/m);
    expect(documents[0]?.filename).toBe(text);
  });

  test('keeps a subject that looks like an encoded word', async () => {
    const subject = `=?utf-8?q?paid?= ${'på '.repeat(40)}!`;
    expect((await readMail((await composeMail({ ...draft, subject })).raw)).subject).toBe(subject);
  });

  test.each([
    [{ to: 'a@shop.example, b@shop.example' }, 'is not one mail address'],
    [{ cc: 'Desk <desk@library.example>' }, 'a name goes in { name, address }'],
    [{ to: [] }, 'A mail needs its to.'],
    [{ attachments: [] }, 'A mail needs its attachments.'],
  ])('is refused with %j', async (change, words) => {
    await expect(composeMail({ ...draft, ...change })).rejects.toThrow(words);
  });
});

describe('a received mail', () => {
  /** Each character of a part stands for one byte. */
  const multipart = (boundary: string, ...parts: string[]) =>
    `Content-Type: multipart/mixed; boundary=${boundary}\r\n\r\n${parts
      .map((part) => `--${boundary}\r\n${part}\r\n`)
      .join('')}--${boundary}--\r\n`;
  const part = (type: string, body: string, transfer = '7bit') =>
    `Content-Type: ${type}\r\nContent-Transfer-Encoding: ${transfer}\r\n\r\n${body}`;
  const read = (mail: string) => readMail(Buffer.from(mail, 'latin1'));

  const query = (id: string) =>
    `<PriceQuery xmlns='http://biblstandard.dk/acq/serviceman/pricequery.wsdl'>` +
    `<Customer><CustomerIDType>OtherID</CustomerIDType><CustomerID>${id}</CustomerID></Customer>\r\n` +
    '<Material><MatIDType>FAUST</MatIDType><MatID>01234560</MatID></Material></PriceQuery>';
  const bytes = (text: string, charset: BufferEncoding) =>
    Buffer.from(text, charset).toString('latin1');
  const declared = `<?xml version="1.0" encoding="ISO-8859-15"?>${query('\xf8\xa4')}`;

  test.each([
    ['text/xml; charset=utf-8', 'base64', btoa(bytes(query('ø€'), 'utf8'))],
    [
      'text/xml; charset=windows-1252',
      'Quoted-Printable',
      query('=F8=\r\n=80').replace('xmlns=', 'xmlns=3D'),
    ],
    ['application/xml; charset="ISO-8859-15"', '8bit', query('\xf8\xa4')],
    ['application/xml; charset=us-ascii', 'base64', btoa(declared)],
    ['application/octet-stream', 'binary', bytes(`\ufeff${query('ø€')}`, 'utf16le')],
    ['text/plain; charset=iso-8859-15', '8bit', query('\xf8\xa4')],
    ['application/x-unknown; name="Q.XML"', '7bit', query('&#xf8;&#x20ac;')],
  ])('gives the message sent as %s in %s', async (type, transfer, body) => {
    const sent = part(type, body, transfer);
    for (const mail of [sent, multipart('b', part('text/plain', 'Hello'), sent)]) {
      const { documents } = await read(mail);
      expect(documents.map(({ content, encoding }) => decode(content, { encoding }))).toMatchObject(
        [{ value: { customer: { customerId: 'ø€' } }, issues: [] }],
      );
    }
  });

  test('gives a document sent in x-uuencode', async () => {
    const body = 'begin 644 a.xml\r\n*/&$^P[@A/"]A/@\r\n`\r\nend\r\n';
    const { documents } = await read(part('text/xml', body, 'x-uuencode'));
    expect(documents.map(({ content }) => String(Buffer.from(content)))).toEqual(['<a>ø!</a>']);
  });

  test('gives forwarded documents in order, and names the other attachments', async () => {
    const forwarded = multipart('inner', part('text/xml; name=b.xml', '<b/>'));
    const { documents, skipped } = await read(
      multipart(
        'outer',
        part('text/plain', '<anna@library.example> wrote:'),
        part('text/html', '<p>Hello</p>'),
        part('text/xml; name="=?iso-8859-1?q?=E5.xml?="', '<a/>'),
        part('message/rfc822', forwarded),
        part('application/pdf; name=terms.pdf', '%PDF'),
      ),
    );
    expect([documents.map(({ filename }) => filename), skipped]).toEqual([
      ['å.xml', 'b.xml'],
      ['terms.pdf'],
    ]);
  });

  test('names every attachment that gives no document', async () => {
    const { documents, skipped } = await read(
      multipart(
        'b',
        part('text/plain', 'Hello'),
        part('application/pdf', '%PDF'),
        `Content-Disposition: attachment\r\n${part('text/plain', 'Terms')}`,
        part('application/pdf; name=empty.pdf', ''),
        part('message/rfc822; name=note.eml', part('text/plain', 'Hello')),
      ),
    );
    expect([documents, skipped]).toEqual([
      [],
      ['(application/pdf)', '(text/plain)', 'empty.pdf', 'note.eml'],
    ]);
  });

  const texts = ({ documents }: Awaited<ReturnType<typeof read>>) =>
    documents.map(({ content }) => String(Buffer.from(content)));

  test('gives each document of an EDItXMessage', async () => {
    const xml = contained(['<a>\xf8</a>', '<b/>'], '<PurposeCode>Test</PurposeCode>');
    const mail = await read(part('text/xml; charset=iso-8859-1; name=all.xml', xml, '8bit'));
    expect(texts(mail)).toEqual(['<a>ø</a>', '<b/>']);
    expect(mail).toMatchObject({
      documents: [{ filename: 'all.xml', encoding: 'utf-8' }, {}],
      issues: [{ rule: 'editx/test-message' }],
    });
  });

  test('gives a broken EDItXMessage as it is, and says what is wrong', async () => {
    const mail = await read(part('text/xml', contained(['<a/>']).slice(0, -5)));
    expect(mail).toMatchObject({
      documents: [{}],
      issues: [{ severity: 'error', code: 'truncated' }],
    });
    expect(texts(mail)[0]).toContain('<EDItXMessage ');
  });

  describe('with a zip archive', () => {
    const zip = (files: Record<string, string | Uint8Array>, level: 0 | 6 = 6) => {
      const entries: Zippable = {};
      for (const [name, content] of Object.entries(files)) entries[name] = Buffer.from(content);
      return Buffer.from(zipSync(entries, { level }));
    };
    const zipped = (bytes: Buffer, type = 'application/zip; name=o.zip') =>
      part(type, bytes.toString('base64'), 'base64');
    /** An archive of one file, with a field of its entry in the directory changed. */
    function forged(bytes: Buffer, offset: number, value: number) {
      bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
      return bytes;
    }

    test.each([0, 6] as const)(
      'gives its documents at level %i, and names the rest',
      async (level) => {
        const files = {
          'a.xml': '<a/>',
          'sub/': '',
          'sub/all.xml': contained(['<b/>', '<c/>']),
          'terms.pdf': '%PDF',
          '__MACOSX/._a.xml': '\0',
          'more.zip': zip({ d: '<d></d>' }),
          'prices.xlsx': zip({ 'sheet.xml': '<e/>' }),
        };
        const mail = await read(zipped(zip(files, level)));
        expect(texts(mail)).toEqual(['<a/>', '<b/>', '<c/>', '<d></d>']);
        expect(mail.documents[3]).toMatchObject({ filename: 'd', archive: 'o.zip/more.zip' });
        expect(mail.skipped).toEqual([
          'o.zip/terms.pdf',
          'o.zip/__MACOSX/._a.xml',
          'o.zip/prices.xlsx',
        ]);
        expect(mail).not.toHaveProperty('issues');
      },
    );

    test.each(['application/x-zip-compressed', 'application/octet-stream', 'a/b; name=O.ZIP'])(
      'knows it as %s',
      async (type) => {
        expect(texts(await read(zipped(zip({ 'a.xml': '<a/>' }), type)))).toEqual(['<a/>']);
      },
    );

    test.each([
      ['o.zip', 'cut short', zip({ 'a.xml': '<a/>' }).subarray(0, -9)],
      ['o.zip/a.xml', 'damaged', forged(zip({ 'a.xml': '<a/>' }), 16, 1)],
      ['o.zip/a.xml', 'encrypted', forged(zip({ 'a.xml': '<a/>' }), 8, 1)],
      ['o.zip/a.xml', 'method 12', forged(zip({ 'a.xml': '<a/>' }), 8, 12 << 16)],
    ])('names %s when it is %s, and reads on', async (name, words, bytes) => {
      const mail = await read(multipart('b', zipped(bytes), part('text/xml', '<b/>')));
      expect([texts(mail), mail.skipped]).toEqual([['<b/>'], [name]]);
      expect(mail.issues).toMatchObject([
        { severity: 'error', message: expect.stringContaining(words) },
      ]);
    });

    test('is bounded by what is really unpacked, over all its archives', async () => {
      const large = () => zip({ 'a.xml': `<a>${' '.repeat(60_000)}</a>` });
      const within = (...archives: Buffer[]) =>
        readMail(multipart('b', ...archives.map((bytes) => zipped(bytes))), {
          limits: { document: 100_000 },
        });
      for (const claimed of [4, 2 ** 31]) {
        expect(texts(await within(forged(large(), 24, claimed)))[0]).toHaveLength(60_007);
      }
      await expect(within(forged(large(), 24, 4), forged(large(), 24, 4))).rejects.toThrow(
        'The unpacked size is past the limit of 100000',
      );
    });
  });

  test('is refused past a limit', async () => {
    const mail = part('text/xml', '<a/>');
    await expect(readMail(mail, { limits: { document: 10 } })).rejects.toThrow('limits.document');
    const nested = 'Content-Type: message/rfc822\r\n\r\n'.repeat(11) + mail;
    await expect(readMail(nested)).rejects.toThrow('more than 10 mails inside one another');
  });
});

test('a draft has its keys checked, and a blind copy is only in the envelope', async () => {
  const misspelt = { ...draft, replyto: 'a@library.example' };
  await expect(composeMail(misspelt)).rejects.toThrow('write replyTo');
  const { envelope, raw } = await composeMail({ ...draft, bcc: 'archive@library.example' });
  expect(envelope.to).toContain('archive@library.example');
  expect(raw).not.toContain('archive@');
});
