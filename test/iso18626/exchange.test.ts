import { describe, expect, test, vi } from 'vitest';
import {
  createIllClient,
  createIllHandler,
  type IllHandlerOptions,
  type IllHandlers,
  illRequest,
  iso18626,
  type ReceivedConfirmation,
  requestingAgencyMessage,
  supplyingAgencyMessage,
} from '../../src/iso18626/index.js';
import type { Exchange } from '../../src/transport/index.js';
import { failure, partner, post, serve } from '../support/loopback.js';
import { edit, fixtureText, summarize } from '../support/outcomes.js';

const sample = (name: string) => fixtureText(`iso18626/${name}.xml`);
const [request, loaned, renew] = [
  sample('valid/request'),
  sample('valid/loaned'),
  sample('valid/renew'),
];
const accept = () => {};
const all = { request: accept, requestingAgencyMessage: accept, supplyingAgencyMessage: accept };

describe('the handler', () => {
  /** Every answer must be valid, so it is read in strict mode. */
  async function confirm(xml: string, handlers: IllHandlers = all, options?: IllHandlerOptions) {
    const url = await serve(createIllHandler(handlers, { onExchange() {}, ...options }));
    const { status, text, headers } = await post(url, xml);
    expect(headers.get('content-length')).toBe(String(Buffer.byteLength(text)));
    const { type, value } = iso18626.decode(text, { mode: 'strict' });
    const confirmation: ReceivedConfirmation = value;
    return { status, type, ...confirmation };
  }

  test.each([
    ['Request', request, {}],
    ['SupplyingAgencyMessage', loaned, { reasonForMessage: 'StatusChange' }],
    ['RequestingAgencyMessage', renew, { action: 'Renew' }],
  ])('confirms a %s with its ids', async (name, xml, echo) => {
    const agency = (agencyIdValue: string) => ({ agencyIdType: { value: 'ISIL' }, agencyIdValue });
    expect(await confirm(xml)).toEqual({
      status: 200,
      type: `iso18626.${name}Confirmation`,
      version: '1.2',
      confirmationHeader: {
        supplyingAgencyId: agency('ZZ-HILL'),
        requestingAgencyId: agency('ZZ-PORT'),
        timestamp: expect.any(String),
        requestingAgencyRequestId: 'ill-0042',
        timestampReceived: '2026-03-09T14:30:00Z',
        messageStatus: 'OK',
      },
      ...echo,
    });
  });

  test.each([
    ['an unknown action', sample('invalid/unknown-action'), 'UnsupportedActionType'],
    [
      'an unknown reason',
      edit(loaned, 'StatusChange', 'Gossip'),
      'UnsupportedReasonForMessageType',
    ],
    ['an unknown status', edit(loaned, '>Loaned<', '>Mislaid<'), 'UnrecognisedDataValue'],
    [
      'an unreadable date',
      edit(loaned, '2026-04-06T23:59:00Z', '04/06/2026'),
      'UnrecognisedDataValue',
    ],
    ['two actions', edit(renew, '<note>', '<action>Cancel</action>$&'), 'BadlyFormedMessage'],
    ['an empty action', edit(renew, '>Renew<', '><'), 'BadlyFormedMessage'],
    ['a change to no status', edit(loaned, '>Loaned<', '><'), 'BadlyFormedMessage'],
    [
      'no item',
      edit(request, /<bibliographicInfo>.*<\/bibliographicInfo>/s, ''),
      'BadlyFormedMessage',
    ],
    ['a message cut short', edit(renew, />Renew<.*/s, '>Purchase</action>'), 'BadlyFormedMessage'],
  ])('refuses %s, and calls no handler', async (_name, xml, errorType) => {
    const handler = vi.fn();
    const handlers = {
      request: handler,
      requestingAgencyMessage: handler,
      supplyingAgencyMessage: handler,
    };
    expect(await confirm(xml, handlers)).toMatchObject({
      status: 200,
      confirmationHeader: { messageStatus: 'ERROR', requestingAgencyRequestId: 'ill-0042' },
      errorData: { errorType },
    });
    expect(handler).not.toHaveBeenCalled();
  });

  test.each([
    ['', 400],
    ['not XML', 400],
    ['<other/>', 400],
    [edit(request, 'ill-0042', ''), 200],
    [sample('valid/renew-confirmation'), 200],
  ])('calls input %# badly formed', async (xml, status) => {
    expect(await confirm(xml)).toMatchObject({
      status,
      errorData: { errorType: 'BadlyFormedMessage' },
    });
  });

  test.each([
    [request, {}, 'UnrecognisedDataElement', 'request'],
    [renew, { requestingAgencyMessage: { Cancel: accept } }, 'UnsupportedActionType', 'Renew'],
    [edit(renew, '>Renew<', '>Lost<'), {}, 'UnsupportedActionType', 'Lost'],
    [loaned, { request: accept }, 'UnsupportedReasonForMessageType', 'StatusChange'],
  ])('refuses what it does not serve (%#)', async (xml, handlers, errorType, errorValue) => {
    expect((await confirm(xml, handlers)).errorData).toEqual({ errorType, errorValue });
  });

  test.each([
    'tolerated/request-of-2014',
    'tolerated/request-of-2021',
    'tolerated/hold-return-of-2021',
    'tolerated/active-section',
    'tolerated/no-envelope',
    'invalid/empty-status',
  ])('hands on %s with its warnings', async (name) => {
    const handler = vi.fn();
    const handlers = {
      request: handler,
      requestingAgencyMessage: handler,
      supplyingAgencyMessage: handler,
    };
    expect((await confirm(sample(name), handlers)).confirmationHeader?.messageStatus).toBe('OK');
    const { value, issues } = iso18626.decode(sample(name), { mode: 'lenient' });
    expect(handler).toHaveBeenCalledExactlyOnceWith(value, expect.objectContaining({ issues }));
  });

  test('hands on an address that is both postal and electronic, but not a second address', async () => {
    const email = `<electronicAddress><electronicAddressType>Email</electronicAddressType>
      <electronicAddressData>ill@example.org</electronicAddressData></electronicAddress>`;
    const handler = vi.fn();
    await confirm(edit(request, '</physicalAddress>', `$&${email}`), { request: handler });
    expect(handler.mock.calls[0]?.[0].requestedDeliveryInfo[0].address).toMatchObject({
      physicalAddress: { line1: '1 Harbour Road' },
      electronicAddress: { electronicAddressData: 'ill@example.org' },
    });
    const twice = edit(request, '</address>', `$&<address>${email}</address>`);
    expect((await confirm(twice)).errorData?.errorType).toBe('BadlyFormedMessage');
  });

  test('refuses an unknown element in strict mode', async () => {
    const { errorData } = await confirm(edit(renew, '<note>', '<extra/>$&'), all, {
      decodeOptions: { mode: 'strict' },
    });
    expect(errorData?.errorType).toBe('UnrecognisedDataElement');
  });

  test('lets a handler refuse, and logs that without the security code', async () => {
    const exchanges: Exchange[] = [];
    const { errorData } = await confirm(
      renew,
      {
        requestingAgencyMessage: {
          Renew: async (_message, { fail }) => fail('UnrecognisedDataValue', 'No such request'),
        },
      },
      { onExchange: (exchange) => exchanges.push(exchange) },
    );
    expect(errorData).toEqual({
      errorType: 'UnrecognisedDataValue',
      errorValue: 'No such request',
    });
    expect(exchanges).toMatchObject([
      {
        type: 'iso18626.RequestingAgencyMessage',
        refusal: 'UnrecognisedDataValue: No such request',
      },
    ]);
    expect(exchanges[0]?.request).toContain('<securityCode>***<');
  });

  test('asks who the sender is before any handler', async () => {
    const handler = vi.fn();
    const options: IllHandlerOptions = {
      authenticate: (header) =>
        header.requestingAgencyAuthentication?.securityCode === 'open-sesame',
    };
    const wrong = await confirm(edit(request, 'sesame', 'barley'), { request: handler }, options);
    expect([wrong.confirmationHeader?.messageStatus, handler.mock.calls]).toEqual(['ERROR', []]);
    expect((await confirm(request, all, options)).errorData).toBeUndefined();
  });

  test('confirms nothing when the application fails, or past the limit', async () => {
    const onError = vi.fn();
    const broken = { request: () => Promise.reject(new Error('disk full')) };
    const url = await serve(
      createIllHandler(broken, { onError, onExchange() {}, limits: { body: 4000 } }),
    );
    const { status, text } = await post(url, request);
    expect([status, onError.mock.calls.length]).toEqual([500, 1]);
    expect(text).not.toContain('disk');
    expect((await post(url, request.padEnd(4001))).status).toBe(413);
  });

  test('refuses a misspelt key', () => {
    // @ts-expect-error: the action is Renew
    expect(() => createIllHandler({ requestingAgencyMessage: { renew: accept } })).toThrow(
      'write Renew',
    );
    // @ts-expect-error: the key is request
    expect(() => createIllHandler({ requests: accept })).toThrow('write request');
  });
});

describe('the client', () => {
  const { value: message } = requestingAgencyMessage.decode(renew);
  const ok = sample('valid/renew-confirmation');
  const error = sample('tolerated/action-in-header');
  const send = async (body: string, status?: number, type?: string) =>
    createIllClient((await partner({ body, status, type })).url).send(message);

  test('sends each of the three messages to the handler', async () => {
    const client = createIllClient(await serve(createIllHandler(all)));
    const messages = [
      illRequest.decode(request).value,
      supplyingAgencyMessage.decode(loaned).value,
      message,
    ];
    expect(await Promise.all(messages.map((each) => client.send(each)))).toMatchObject(
      ['Request', 'SupplyingAgencyMessage', 'RequestingAgencyMessage'].map((name) => ({
        ok: true,
        type: `iso18626.${name}Confirmation`,
        issues: [],
      })),
    );
  });

  test.each([200, 201, 400, 500])('reads a confirmation with HTTP %i', async (status) => {
    expect((await send(ok, status)).ok).toBe(true);
    expect(await send(error, status)).toMatchObject({
      ok: false,
      errorType: 'UnrecognisedDataValue',
    });
  });

  test.each([
    ['OK with errorData', edit(error, '>ERROR<', '>OK<')],
    ['ERROR alone', edit(ok, '>OK<', '>ERROR<')],
    ['ERROR of another kind', sample('valid/loaned-refused')],
  ])('takes %s for a refusal', async (_name, body) => {
    expect((await send(body)).ok).toBe(false);
  });

  test('takes an OK that lacks its times, with empty errorData', async () => {
    const body =
      '<requestingAgencyMessageConfirmation><confirmationHeader><messageStatus>OK</messageStatus></confirmationHeader><errorData><errorType/><errorValue/></errorData></requestingAgencyMessageConfirmation>';
    const answer = await send(body);
    expect(answer.ok).toBe(true);
    expect(summarize(answer.issues)).toContain('warning missing');
  });

  test.each([
    ['no status', edit(ok, /<messageStatus>.*/, ''), 'invalid-response'],
    [
      'two statuses',
      edit(ok, /<messageStatus>.*/, '$&<messageStatus>ERROR</messageStatus>'),
      'invalid-response',
    ],
    [
      'OK with errorData in the header',
      edit(ok, '</confirmationHeader>', '<errorData><errorType>Odd</errorType></errorData>$&'),
      'invalid-response',
    ],
    ['a cut', ok.slice(0, -30), 'invalid-response'],
    ['another request', edit(ok, 'ill-0042', 'ill-0043'), 'wrong-response'],
    ['OK of another kind', sample('valid/request-confirmation'), 'wrong-response'],
    ['its own message', renew, 'wrong-response'],
    ['nothing', '', 'empty-body'],
  ])('fails for %s', async (_name, body, code) => {
    expect((await failure(send(body))).code).toBe(code);
  });

  test('fails for a plain 400, and does not repeat the security code', async () => {
    const { code, status, message } = await failure(
      send('bad code open-sesame', 400, 'text/plain'),
    );
    expect([code, status]).toEqual(['http-status', 400]);
    expect(message).toContain('bad code ***');
  });

  test('tells onExchange of a refusal', async () => {
    const onExchange = vi.fn();
    const { url, requests } = await partner({ body: error });
    await createIllClient(url, { onExchange }).send(message);
    expect(requests[0]?.headers).toMatchObject({
      'content-type': 'application/xml; charset=utf-8',
      'content-length': String(requests[0]?.body.length),
    });
    expect(onExchange.mock.calls).toMatchObject([
      [{ refusal: 'UnrecognisedDataValue', request: expect.not.stringContaining('sesame') }],
    ]);
  });
});
