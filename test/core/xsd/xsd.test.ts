import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createXsdValidator, validateXsd } from '../../../src/xsd.js';
import { engines } from '../../support/engines.js';
import { edit, fixtureText } from '../../support/outcomes.js';
import { scratchFolder } from '../../support/scratch.js';

const clean = fixtureText('niso-core/valid/response.xml');
const schema = (content: string, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${content}</xs:schema>`;

function schemaFiles(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, 'main.xsd');
}

describe.each(engines)('%s', (engine) => {
  test('errors are ordinary issues, with line, column and path, even on one line', async () => {
    const xml = edit(clean, '1250.50', 'x').replace(/>\s+</g, '><');
    expect(await validateXsd(xml, { engine })).toEqual([
      {
        code: 'invalid-value',
        severity: 'error',
        rule: 'xsd',
        message: expect.stringContaining("Element 'PaymentAmount': 'x' is not a valid value"),
        path: ['queryReply', 'acqRecord', 0, 'paymentDetailsRecord', 0, 'paymentAmount'],
        line: 1,
        column: xml.indexOf('<PaymentAmount') + 1,
      },
    ]);
  });

  test('the place is right past 65,535 elements', async () => {
    const xml = edit(
      edit(clean, '<PONumber>', `${'<PONumber>1</PONumber>\n'.repeat(70_000)}$&`),
      /<PaymentAmount.*/,
      '',
    );
    expect(await validateXsd(xml, { engine })).toMatchObject([{ code: 'missing', line: 70_019 }]);
  });

  test('a message in an envelope, in another accepted namespace, is checked', async () => {
    const root = edit(clean, 'core-v0.1', 'core/1_0').replace(/^.*\n/, '');
    const wrap = (xml: string) =>
      `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>\n${xml}</Body></Envelope>`;
    expect(await validateXsd(wrap(root), { engine })).toEqual([]);
    expect(await validateXsd(wrap(edit(root, 'online', 'x')), { engine })).toMatchObject([
      { line: 16 },
    ]);
  });

  test("a partner's schema is read with its includes and imports", async () => {
    const path = schemaFiles({
      'main.xsd': schema(
        '<xs:include schemaLocation="more%20types/a.xsd"/><xs:import namespace="urn:b" schemaLocation="https://schemas.invalid/b.xsd"/>' +
          '<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="a" type="A"/><xs:element ref="b:b"/></xs:sequence></xs:complexType></xs:element>',
        'xmlns:b="urn:b"',
      ),
      'more types/a.xsd': schema(
        '<xs:include schemaLocation="../main.xsd"/><xs:simpleType name="A"><xs:restriction base="xs:int"/></xs:simpleType>',
      ),
      'b.xsd': schema('<xs:element name="b" type="xs:date"/>', 'targetNamespace="urn:b"'),
    });
    const validator = await createXsdValidator({ engine, schema: path });
    expect(validator.validate('<r><a>1</a><b xmlns="urn:b">2026-01-01</b></r>')).toEqual([]);
    expect(
      validator.validate('<r>\n<a>x</a>\n<b xmlns="urn:b">x</b></r>').map(({ line }) => line),
    ).toEqual([2, 3]);
    expect(validator.validate(clean)).toMatchObject([{ code: 'unknown-message', line: 2 }]);
    validator.dispose();
  });

  test('nothing is fetched, for a schema or for a document', async () => {
    let requests = 0;
    const server = createServer((_request, response) => response.end(String(++requests)));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/remote.xsd`;
    const path = schemaFiles({ 'main.xsd': schema(`<xs:include schemaLocation="${url}"/>`) });
    await expect(createXsdValidator({ engine, schema: path })).rejects.toThrow(
      /never fetched; save that as .*remote\.xsd/,
    );
    expect(
      await validateXsd(edit(clean, '<CORE', `<!DOCTYPE a SYSTEM "${url}">$&`), { engine }),
    ).toEqual([]);
    const entity = edit(clean, '<CORE', `<!DOCTYPE a [<!ENTITY e SYSTEM "${url}">]>$&`);
    expect(await validateXsd(entity, { engine })).toMatchObject([{ code: 'doctype' }]);
    await new Promise((resolve) => server.close(resolve));
    expect(requests).toBe(0);
  });

  test.each([
    ['<a/>', 'it is no XSD'],
    [schema('<xs:include schemaLocation="gone.xsd"/>'), 'gone.xsd cannot be read'],
    [schema('<xs:element name="a" type="Gone"/>'), 'is not a valid XSD'],
  ])('the schema %s is refused', async (text, message) => {
    await expect(
      createXsdValidator({ engine, schema: schemaFiles({ 'main.xsd': text }) }),
    ).rejects.toThrow(message);
  });
});
