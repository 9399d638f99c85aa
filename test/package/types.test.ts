import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, expectTypeOf, test } from 'vitest';
import {
  decodeStream,
  encode,
  type Input,
  type MessageValue,
  safeDecode,
} from '../../src/index.js';
import {
  type AcqRecord,
  type CoreRequest,
  type CoreResponse,
  coreRequest,
  type Query,
} from '../../src/niso-core/index.js';
import { fixtureText } from '../support/outcomes.js';
import { ask, shipment } from '../support/shapes.js';

const ABOUT_TYPES = /@ts-expect-error|expectTypeOf/;
const documentId = { transactionId: '1', requester: 'a', responder: 'b' };

test('every @ts-expect-error and expectTypeOf in the tests holds, and the scripts compile', () => {
  const files = ['test', 'scripts', 'bench'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => `${folder}/${name}`)
      .filter((path) => path.endsWith('.ts'))
      .filter((path) => folder !== 'test' || ABOUT_TYPES.test(readFileSync(path, 'utf8'))),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    files,
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const faults = files.flatMap((path) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  );
  expect(files).toContain('test/package/types.test.ts');
  expect(faults).toEqual([]);
});

test.each([
  // @ts-expect-error a missing field
  () => coreRequest.encode({ documentId }),
  // @ts-expect-error a misspelt key
  () => coreRequest.encode({ documentId, query: { orderId: '1', customerID: 'c' } }),
  // @ts-expect-error two branches of one choice
  () => coreRequest.encode({ documentId, query: { orderId: '1', productId: '2' } }),
  // @ts-expect-error no branch
  () => coreRequest.encode({ documentId, query: { customerId: 'c' } }),
  // @ts-expect-error an identifier is a string
  () => coreRequest.encode({ documentId, query: { orderId: 7 } }),
  // @ts-expect-error a flag is true or absent
  () => coreRequest.encode({ documentId, query: { requestAll: false } }),
  () =>
    encode('niso-core.Response', {
      documentId,
      query: { orderId: '1' },
      // @ts-expect-error a code outside a closed list
      requestProblem: { problem: 'busy' },
    }),
  // @ts-expect-error the value of another type
  () => encode('niso-core.Response', { documentId, query: { orderId: '1' } }),
  // @ts-expect-error no such type
  () => encode('niso-core.Reply', {}),
  // @ts-expect-error half of an optional group
  () => ask.encode({ itemId: ['i'], level: 1 }),
  // @ts-expect-error both branches of an optional choice
  () => ask.encode({ itemId: ['i'], due: new Date(), forever: true }),
  // @ts-expect-error a required array cannot be left out
  () => shipment.encode({ sent: '2026-03-09', summary: { lines: 0 } }),
  () =>
    shipment.encode({
      sent: '2026-03-09',
      // @ts-expect-error money is no float
      line: [{ quantity: 1, price: 9.5 }],
      summary: { lines: 1 },
    }),
])('a message that does not compile is refused at run time too (%#)', (write) => {
  expect(write).toThrow();
});

test('type narrows value, and a branch narrows a choice', async () => {
  const xml = fixtureText('niso-core/valid/response.xml');
  const result = safeDecode(xml);
  if (!result.ok || result.type !== 'niso-core.Response') return expect.unreachable();
  expectTypeOf(result.value).toEqualTypeOf<CoreResponse>();
  if (result.value.requestProblem) return expect.unreachable();
  expectTypeOf(result.value.queryReply).not.toBeNullable();

  for await (const event of decodeStream(xml)) {
    if (event.event !== 'record' || event.type !== 'niso-core.Response') continue;
    expectTypeOf(event.record).toEqualTypeOf<AcqRecord>();
    expect(event.record.platform).toEqual([]);
  }
  expectTypeOf<MessageValue<'niso-core.Request'>>().toEqualTypeOf<CoreRequest>();
  expectTypeOf<CoreRequest['query']>().toEqualTypeOf<Query>();
  expectTypeOf<AcqRecord['platform']>().toEqualTypeOf<string[]>();
  expectTypeOf<Input<AcqRecord>['platform']>().toEqualTypeOf<readonly string[] | undefined>();
});
