import { inspect } from 'node:util';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import {
  createNcipClient,
  createNcipResponder,
  NCIP1_VERSION,
  NCIP2_VERSION,
  type Ncip1Messages,
  type Ncip2Messages,
  type NcipHandlers,
  type NcipResponderOptions,
  type NcipResponse,
  ncip,
  ncip1,
  ncip2,
  ncipOutcome,
  ncipSchemes,
} from '../../../src/ncip/index.js';
import { failure, partner, post, serve } from '../../support/loopback.js';
import { edit, fixtureText, thrownIssues } from '../../support/outcomes.js';

const dcb = (name: string) => fixtureText(`ncip1/valid/dcb-${name}.xml`);
const checkIn1 = ncip1.CheckInItem.decode(dcb('check-in-item')).value;
const checkIn2 = {
  initiationHeader: {
    fromAgencyId: { agencyId: { value: 'kiosk' } },
    fromAgencyAuthentication: 'sesame',
    toAgencyId: { agencyId: { value: 'main' } },
  },
  itemId: { itemIdentifierValue: '007' },
};
const checkIns = [
  ['ncip1', ncip1.CheckInItem.encode(checkIn1)],
  ['ncip2', ncip2.CheckInItem.encode(checkIn2)],
] as const;

const desk: NcipHandlers = {
  'ncip1.CheckInItem': ({ uniqueItemId }) => ({ uniqueItemId }),
  'ncip2.CheckInItem': async ({ itemId }) => ({ itemId }),
  'ncip1.ItemShipped': () => {},
};
const responder = (handlers = desk, options?: NcipResponderOptions) =>
  serve(createNcipResponder(handlers, options));

/** The type of an answer, which must be valid, and then those of its problems. */
function verdictOf(xml: string) {
  const response = ncip.decode(xml, { mode: 'strict' }) as NcipResponse;
  return [response.type, ...ncipOutcome(response).problems.map(({ type }) => type.value)];
}
const ask = async (url: string, body: BodyInit) => verdictOf((await post(url, body)).text);

describe('client and responder', () => {
  test('the answer is in the version asked, and its type follows from the service', async () => {
    const client = createNcipClient(await responder());
    const first = await client.send('ncip1.CheckInItem', checkIn1);
    const second = await client.send('ncip2.CheckInItem', checkIn2);
    expectTypeOf(first.value).toEqualTypeOf<Ncip1Messages['CheckInItemResponse']>();
    expectTypeOf(second.value).toEqualTypeOf<Ncip2Messages['CheckInItemResponse']>();
    expect(first.value.uniqueItemId).toEqual(checkIn1.uniqueItemId);
    expect(second).toMatchObject({
      type: 'ncip2.CheckInItemResponse',
      value: {
        responseHeader: { toAgencyId: { agencyId: { value: 'kiosk' } } },
        itemId: checkIn2.itemId,
      },
    });
  });

  test('a failure that a handler returns is an answer', async () => {
    const type = ncipSchemes.checkInItemProcessingError.pair('Unknown Item');
    const url = await responder({ 'ncip1.CheckInItem': (_message, { fail }) => fail({ type }) });
    const answer = await createNcipClient(url).send('ncip1.CheckInItem', checkIn1);
    expect(ncipOutcome(answer)).toMatchObject({ ok: false, problems: [{ type }] });
  });

  test('LookupVersion is answered from the handlers', async () => {
    const { value } = ncip1.LookupVersion.decode(fixtureText('ncip1/valid/lookup-version.xml'));
    const answer = await createNcipClient(await responder()).send('ncip1.LookupVersion', value);
    expect(answer.value).toMatchObject({
      toAgencyId: value.fromAgencyId,
      versionSupported: [NCIP1_VERSION, NCIP2_VERSION],
      serviceSupported: ['CheckInItem', 'ItemShipped'],
    });
  });
});

describe('the responder', () => {
  test('needs nothing back for a notification', async () => {
    expect(await ask(await responder(), dcb('item-shipped'))).toEqual([
      'ncip1.ItemShippedResponse',
    ]);
  });

  test.each([
    ['ncip1.RenewItemResponse', dcb('renew-item')],
    ['ncip1.ItemRenewedResponse', dcb('item-renewed')],
    ['ncip2.RequestItemResponse', fixtureText('ncip2/valid/request-item.xml')],
  ])('refuses an unsupported service in its own %s', async (type, body) => {
    expect(await ask(await responder(), body)).toEqual([type, 'Unsupported Service']);
  });

  describe.each(checkIns)('in %s', (version, xml) => {
    const own = `${version}.CheckInItemResponse`;
    const doing = (handle: () => never) => ({ [`${version}.CheckInItem`]: handle });

    test.each([
      ['an invalid', edit(xml, /<ItemIdentifierValue.*<\/ItemIdentifierValue>/, '')],
      ['a truncated', xml.slice(0, xml.indexOf('<ItemIdentifierValue'))],
    ])('answers %s message in the response to its service', async (_name, body) => {
      expect(await ask(await responder(), body)).toEqual([own, 'Invalid Message Syntax Error']);
    });

    test('tells the partner nothing of what a handler threw', async () => {
      const onError = vi.fn();
      const thrown = new Error('The database is down.');
      const handlers = doing(() => {
        throw thrown;
      });
      const { status, text } = await post(await responder(handlers, { onError }), xml);
      expect([status, ...verdictOf(text)]).toEqual([200, own, 'Temporary Processing Failure']);
      expect(text).not.toMatch(/database|\.ts/);
      expect(onError).toHaveBeenCalledExactlyOnceWith(thrown);
    });

    test('does not send an invalid value that a handler returned', async () => {
      const onError = vi.fn();
      const url = await responder(
        doing(() => ({}) as never),
        { onError },
      );
      expect(await ask(url, xml)).toEqual([own, 'Temporary Processing Failure']);
      expect(String(onError.mock.lastCall)).toMatch(/must have .*itemId/i);
    });

    test('runs no handler for an agency that is not authenticated', async () => {
      const handle = vi.fn<() => never>();
      const url = await responder(doing(handle), { authenticate: async () => false });
      expect(await ask(url, xml)).toEqual([own, 'Agency Authentication Failed']);
      expect(handle).not.toHaveBeenCalled();
    });

    test('names a service that NCIP lacks', async () => {
      const { text } = await post(await responder(), edit(xml, /CheckInItem/g, 'ShredItem'));
      const type = version === 'ncip1' ? 'ncip1.LookupAgencyResponse' : 'ncip2.Problem';
      expect(verdictOf(text)).toEqual([type, 'Unknown Service']);
      expect(text).toContain('>ShredItem<');
    });

    test('has a valid answer wherever a message is cut or damaged', async () => {
      const handle = createNcipResponder(desk);
      for (let at = 0; at < xml.length; at += 7) {
        const [start, rest] = [xml.slice(0, at), xml.slice(at)];
        for (const body of [start, start + rest.slice(9), `${start}&#1;<x/>${rest}`]) {
          const response = await handle(new Request('http://127.0.0.1', { method: 'POST', body }));
          expect(verdictOf(await response.text())[0]).toMatch(/Response$|Problem$/);
        }
      }
    });
  });

  test('gives the hook the sender and the HTTP request, and does not echo the password', async () => {
    const authenticate = vi.fn<Required<NcipResponderOptions>['authenticate']>(() => true);
    const url = await responder(desk, { authenticate });
    const { text } = await post(url, checkIns[1][1], { 'x-api-key': 'k' });
    const [sender, context] = authenticate.mock.lastCall ?? [];
    expect(sender).toEqual({ agencyId: { value: 'kiosk' }, agencyAuthentication: 'sesame' });
    expect([context?.service, context?.request.headers.get('x-api-key')]).toEqual([
      'CheckInItem',
      'k',
    ]);
    expect(text).not.toContain('sesame');
  });

  test.each(['', 'hello', '<html><body/></html>'])(
    'answers %j in the newest version that it speaks',
    async (body) => {
      const onlyOld = await responder({ 'ncip1.ItemShipped': () => {} });
      expect([await ask(await responder(), body), await ask(onlyOld, body)]).toEqual([
        ['ncip2.Problem', 'Invalid Message Syntax Error'],
        ['ncip1.LookupAgencyResponse', 'Invalid Message Syntax Error'],
      ]);
    },
  );

  test('refuses a body past the limit', async () => {
    const url = await responder(desk, { limits: { body: 100 } });
    const { status, text } = await post(url, checkIns[1][1]);
    expect([status, verdictOf(text)[0]]).toEqual([413, 'ncip2.Problem']);
    expect(text).toContain('past the limit of 100 bytes');
  });

  test('honours the charset of the request', async () => {
    const body = Buffer.from(edit(checkIns[1][1], '>007<', '>¤7<'), 'latin1');
    const type = { 'content-type': 'text/xml; charset=iso-8859-15' };
    expect((await post(await responder(), body, type)).text).toContain('>€7<');
  });

  test('refuses a misspelt service when it is made', () => {
    // @ts-expect-error The service is CheckInItem.
    const [issue] = thrownIssues(() => createNcipResponder({ 'ncip1.CheckinItem': () => {} }));
    expect(issue?.message).toContain('"ncip1.CheckinItem" must name a service');
  });
});

describe('the client', () => {
  test('names a response to another service, and does not ask again', async () => {
    const { url, requests } = await partner({ body: dcb('unknown-user') });
    const error = await failure(createNcipClient(url).send('ncip1.CheckInItem', checkIn1));
    expect(error).toMatchObject({ code: 'wrong-response', mayHaveArrived: true });
    expect(error.message).toContain(
      'with ncip1.LookupUserResponse, not ncip1.CheckInItemResponse; it says "Unknown User"',
    );
    expect(requests).toHaveLength(1);
  });

  test('takes a Problem that stands alone for the response', async () => {
    const { url } = await partner({ body: fixtureText('ncip2/valid/problem.xml') });
    const answer = await createNcipClient(url).send('ncip2.CheckInItem', checkIn2);
    expect([answer.type, ncipOutcome(answer).ok]).toEqual(['ncip2.CheckInItemResponse', false]);
    expect(ncip2.CheckInItemResponse.check(answer.value)).toEqual([]);
  });

  test('keeps a password out of an error page that repeats it', async () => {
    const { url } = await partner((body) => ({
      status: 500,
      type: 'text/plain',
      body: `Cannot process ${body.slice(body.indexOf('<FromAgencyAuthentication'))}`,
    }));
    const shown = inspect(await failure(createNcipClient(url).send('ncip2.CheckInItem', checkIn2)));
    expect(shown).toContain('<FromAgencyAuthentication>***<');
    expect(shown).not.toContain('sesame');
  });

  test('sends neither an invalid request nor a response', async () => {
    const { url, requests } = await partner({});
    const client = createNcipClient(url);
    // @ts-expect-error The item is missing.
    await expect(client.send('ncip2.CheckInItem', {})).rejects.toThrow('ItemId');
    // @ts-expect-error A response begins no service.
    await expect(client.send('ncip2.CheckInItemResponse', {})).rejects.toThrow('begins no NCIP');
    expect(requests).toEqual([]);
  });
});
