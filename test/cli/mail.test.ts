import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { composeMail, type XmlAttachment } from '../../src/transport/mail/index.js';
import { order } from '../editx/exchange/purchase.js';
import { contained } from '../editx/samples.js';
import { bibwire } from '../support/command.js';
import { edit, fixtureText } from '../support/outcomes.js';
import { scratchFolder } from '../support/scratch.js';

const xml = fixtureText('editx/valid/cicero-order.xml');

function saved(mail: string | Uint8Array, folder = scratchFolder()) {
  const file = join(folder, 'in.eml');
  writeFileSync(file, mail);
  return file;
}

async function mailWith(...attachments: XmlAttachment[]) {
  const parties = { from: 'a@library.example', to: 'b@shop.example' };
  return (await composeMail({ ...parties, subject: 'Order', attachments })).raw;
}

test('decode prints the message in a mail', async () => {
  const { stdout, status } = bibwire(['decode', saved(await mailWith({ filename: 'o.xml', xml }))]);
  expect([JSON.parse(stdout), status]).toEqual([{ type: 'editx.LibraryOrder', value: order }, 0]);
});

test("validate judges each attachment in a folder's mails, and shows its lines", async () => {
  const folder = scratchFolder();
  const faulty = { filename: '../b.xml', xml: edit(xml, '<LineNumber>1', '<LineNumber>one') };
  const file = saved(await mailWith({ filename: 'a.xml', xml }, faulty), folder);
  const { stdout, status } = bibwire(['validate', '--xsd', folder]);
  expect(stdout).toContain(`${file}#a.xml: valid (editx.LibraryOrder)`);
  expect(stdout).toMatch(/in\.eml#\.\._b\.xml:\d+:\d+: error.*\n +\d+ \| +<LineNumber>one/);
  expect(status).toBe(1);
});

test('attachments with the same name are numbered', async () => {
  const file = saved(await mailWith({ filename: 'a.xml', xml }, { filename: 'a.xml', xml }));
  expect(bibwire(['detect', file]).stdout).toBe(
    `${file}#1.xml\teditx.LibraryOrder\n${file}#2.xml\teditx.LibraryOrder\n`,
  );
});

test("the mail's charset is honoured", () => {
  const sent = fixtureText('editx/valid/cicero-price-query.xml').replaceAll('=', '=3D');
  const query = edit(sent, '00412', '=A4');
  const head =
    'Content-Type: text/xml; charset=iso-8859-15\nContent-Transfer-Encoding: quoted-printable';
  const { stdout, stderr } = bibwire(['decode', saved(`${head}\n\n${query}`)]);
  expect([JSON.parse(stdout).value.customer.customerId, stderr]).toEqual(['€', '']);
});

test.each([['validate'], ['validate', '--xsd'], ['decode'], ['decode', '--to', 'csv']])(
  'a mail without a document fails %s %s',
  (...command) => {
    const file = saved('Content-Type: application/pdf; name=order.pdf\n\n%PDF\n');
    const { stdout, stderr, status } = bibwire([...command, file]);
    expect((stdout + stderr).match(/error: .*/g)).toEqual([
      'error: The mail has no XML attachment, only "order.pdf". [empty-input]',
    ]);
    expect(status).toBe(1);
  },
);

test('--limit bounds the mail', async () => {
  const file = saved(await mailWith({ filename: 'a.xml', xml }));
  expect(bibwire(['validate', '--limit', 'document=100', file]).stdout).toContain(
    'The size of the mail is past the limit of 100',
  );
});

const zip = Buffer.from(zipSync({ 'a.xml': Buffer.from(xml), 'terms.pdf': Buffer.from('%PDF') }));
const zipMail = (bytes: Buffer) =>
  saved(
    `Content-Type: application/zip; name=o.zip\nContent-Transfer-Encoding: base64\n\n${bytes.toString('base64')}`,
  );

test('a zip attachment is read, and what else it has is named', () => {
  const file = zipMail(zip);
  const { stdout, stderr, status } = bibwire(['validate', file]);
  expect(stdout).toContain(`${file}#a.xml: valid (editx.LibraryOrder)`);
  expect([stderr.trim(), status]).toEqual([
    `${file}: warning: Not read: "o.zip/terms.pdf". [unknown-message]`,
    0,
  ]);
});

test('a damaged archive fails', () => {
  const { stdout, status } = bibwire(['validate', zipMail(zip.subarray(0, -30))]);
  expect([stdout, status]).toEqual([expect.stringContaining('"o.zip" cannot be unpacked'), 1]);
});

test.each([
  ['all.xml', contained([xml, xml]), 2],
  ['o.zip', zip, 1],
])('the documents in %s are read from a file and from a pipe', (name, content, count) => {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  for (const { stdout, status } of [bibwire(['validate', file]), bibwire(['validate'], content)]) {
    expect([stdout.match(/#\w\.xml: valid/g)?.length, status]).toEqual([count, 0]);
  }
});

test('a container that is cut short fails for that reason alone', () => {
  const { stdout, status } = bibwire(['validate'], contained([xml, xml]).slice(0, -60));
  expect([stdout.match(/error: .*/g), status]).toEqual([[expect.stringContaining('cut short')], 1]);
});
