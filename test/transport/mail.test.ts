import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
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

  test('is refused past a limit', async () => {
    const mail = part('text/xml', '<a/>');
    await expect(readMail(mail, { limits: { document: 10 } })).rejects.toThrow('limits.document');
    const nested = 'Content-Type: message/rfc822\r\n\r\n'.repeat(11) + mail;
    await expect(readMail(nested)).rejects.toThrow('more than 10 mails inside one another');
  });
});
