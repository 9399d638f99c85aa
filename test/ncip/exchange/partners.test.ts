import { describe, expect, test, vi } from 'vitest';
import {
  createNcipClient,
  createNcipResponder,
  ncip1,
  ncipOutcome,
} from '../../../src/ncip/index.js';
import { failure, logbook, partner, post, serve } from '../../support/loopback.js';
import { edit, fixtureText } from '../../support/outcomes.js';
import { checkedIn, checkIn, checkInXml, desk, outcomeOf } from '../../transport/desk.js';

const dcbCheckIn = fixtureText('ncip1/valid/dcb-check-in-item.xml');
const checkIn1 = ncip1.CheckInItem.decode(dcbCheckIn).value;
const lenient = { decodeOptions: { mode: 'lenient' } } as const;

const PROBLEM_1 =
  '<Problem><ProcessingError><ProcessingErrorType><Scheme>urn:example:s</Scheme><Value>Unknown Item</Value></ProcessingErrorType>' +
  '<ProcessingErrorElement><ElementName>UniqueItemId</ElementName></ProcessingErrorElement></ProcessingError></Problem>';
const PROBLEM_2 = '<Problem><ProblemType>Unknown Item</ProblemType></Problem>';
const inVersion1 = (content: string) => `<NCIPMessage version="1.0">${content}</NCIPMessage>`;
const inVersion2 = (content: string) =>
  `<NCIPMessage xmlns="http://www.niso.org/2008/ncip">${content}</NCIPMessage>`;

describe('a Problem is a failure', () => {
  describe.each([
    ['without a header', `<CheckInItemResponse>${PROBLEM_1}</CheckInItemResponse>`],
    ['in a generic response', `<Response>${PROBLEM_1}</Response>`],
    ['by itself', PROBLEM_1],
  ])('in version 1 %s', (_name, content) => {
    const ask = async (mode: 'strict' | 'tolerant' | 'lenient') => {
      const { url } = await partner({ body: inVersion1(content) });
      return createNcipClient(url, { decodeOptions: { mode } }).send('ncip1.CheckInItem', checkIn1);
    };

    test('with the whole value that its type promises', async () => {
      const { url } = await partner({ body: inVersion1(content) });
      const answer = await createNcipClient(url).send('ncip1.CheckInItem', checkIn1);
      expect(ncipOutcome(answer).problems).toMatchObject([{ type: { value: 'Unknown Item' } }]);
      expect(answer.value.responseHeader.fromAgencyId).toEqual(
        checkIn1.initiationHeader.toAgencyId,
      );
      expect(answer.issues.at(-1)).toMatchObject({ code: 'missing', severity: 'warning' });
    });

    test('with nothing supplied in lenient mode, and as an error in strict mode', async () => {
      const { value } = await ask('lenient');
      expect([value.responseHeader, value.problem?.processingError?.length]).toEqual([
        undefined,
        1,
      ]);
      expect((await failure(ask('strict'))).code).toBe('invalid-response');
    });
  });

  test('in a generic response of version 2', async () => {
    const { url } = await partner({ body: inVersion2(`<Response>${PROBLEM_2}</Response>`) });
    const answer = await createNcipClient(url).send('ncip2.CheckInItem', checkIn());
    expect(ncipOutcome(answer).problems).toMatchObject([{ type: { value: 'Unknown Item' } }]);
  });

  test('beside the response, in lenient mode', async () => {
    const body = edit(checkedIn, '</NCIPMessage>', `${PROBLEM_2}</NCIPMessage>`);
    const client = createNcipClient((await partner({ body })).url, lenient);
    expect(ncipOutcome(await client.send('ncip2.CheckInItem', checkIn())).status).toBe('failed');
  });

  test('and a generic response without one is no success', async () => {
    const body = inVersion2('<Response/>');
    const client = createNcipClient((await partner({ body })).url, lenient);
    expect((await failure(client.send('ncip2.CheckInItem', checkIn()))).code).toBe(
      'invalid-response',
    );
  });
});

describe('lenient mode', () => {
  test('gives a client an answer that lacks a part', async () => {
    const body = edit(checkedIn, '</ItemId>', '</ItemId><UserId/>');
    const client = createNcipClient((await partner({ body })).url, lenient);
    const { value, issues } = await client.send('ncip2.CheckInItem', checkIn());
    expect([value.itemId, issues[0]?.code]).toEqual([checkIn().itemId, 'missing']);
  });

  test('serves a request of version 1 without a header', async () => {
    const handle = vi.fn();
    const responder = createNcipResponder(
      { 'ncip1.ItemShipped': handle },
      { ...lenient, authenticate: ({ agencyId }) => agencyId === undefined },
    );
    const { text } = await post(await serve(responder), inVersion1('<ItemShipped/>'));
    expect(ncipOutcome(ncip1.ItemShippedResponse.decode(text)).ok).toBe(true);
    expect(handle).toHaveBeenCalledOnce();
  });

  test.each([{}, { issues: 1 }])(
    'does not serve one of two messages, with limits %j',
    async (limits) => {
      const handle = vi.fn();
      const responder = createNcipResponder(
        { 'ncip2.CheckInItem': handle },
        { ...lenient, limits, ...logbook() },
      );
      const twice = edit(
        checkInXml(),
        /<CheckInItem>(.*)<\/CheckInItem>/,
        '<CheckInItem><A/>$1</CheckInItem>$&',
      );
      const { text } = await post(await serve(responder), twice);
      expect(outcomeOf(text)).toBe('Invalid Message Syntax Error');
      expect(text).toContain('more than one message');
      expect(handle).not.toHaveBeenCalled();
    },
  );

  test('refuses a LookupVersion that cannot be answered', async () => {
    const url = await serve(createNcipResponder({}, { ...lenient, ...logbook() }));
    const body = '<NCIPVersionMessage version="1"><LookupVersion/></NCIPVersionMessage>';
    expect(await post(url, body)).toMatchObject({
      status: 200,
      text: expect.stringContaining('Invalid Message Syntax Error'),
    });
  });
});

describe('one responder for several partners', () => {
  const both = (profile: string) =>
    serve(
      createNcipResponder(
        {
          'ncip1.CheckInItem': ({ uniqueItemId }) => ({ uniqueItemId }),
          'ncip2.CheckInItem': ({ itemId }) => ({ itemId }),
        },
        { decodeOptions: { profile }, encodeOptions: { profile }, ...logbook() },
      ),
    );

  test('applies a profile to the messages that it covers', async () => {
    const url = await both('inn-reach-dcb');
    expect(outcomeOf((await post(url, checkInXml())).text)).toBe('007');
    const lacking = edit(dcbCheckIn, /<MandatedAction>.*<\/MandatedAction>/s, '');
    expect((await post(url, lacking)).text).toContain('Protocol Error');
  });

  test('does not pass over a profile that there is not', async () => {
    expect(outcomeOf((await post(await both('in-reach'), checkInXml())).text)).toBe(
      'Protocol Error',
    );
  });

  test('serves nobody whose options could not be chosen', async () => {
    const onError = vi.fn();
    const url = await serve(
      desk({ onError, optionsFor: () => Promise.reject(new Error('Down.')) }),
    );
    const { text } = await post(url, checkInXml());
    expect(text).toMatch(/<CheckInItemResponse>.*Temporary Processing Failure/);
    expect(onError).toHaveBeenCalledOnce();
  });

  test('reads and writes for each sender as is chosen', async () => {
    const url = await serve(
      desk({
        optionsFor: async ({ agencyId }, { service }) =>
          agencyId?.value === 'kiosk' && service === 'CheckInItem'
            ? { decodeOptions: { mode: 'strict' }, encodeOptions: { prefix: 'ns1' } }
            : undefined,
      }),
    );
    const odd = edit(checkInXml(), '<ItemId>', '<Odd/><ItemId>');
    expect((await post(url, odd)).text).toContain('<ns1:ProblemType');
    expect((await post(url, edit(odd, 'kiosk', 'hub'))).text).toContain('<ItemIdentifierValue>007');
  });
});

test.each([
  ['Unsupported Service', fixtureText('ncip2/valid/request-item.xml'), true],
  ['Agency Authentication Failed', checkInXml(), false],
  ['Temporary Processing Failure', checkInXml(), undefined],
  ['Unknown Service', inVersion2('<ShredItem/>'), true],
  ['Invalid Message Syntax Error', inVersion2('<CheckInItem/>'), true],
])('%s has a ProblemDetail', async (type, body, verdict) => {
  const authenticate = () => verdict ?? Promise.reject(new Error('Down.'));
  const { text } = await post(await serve(desk({ authenticate, onError() {} })), body);
  expect(text).toMatch(new RegExp(`>${type}</ProblemType><ProblemDetail>[^<]{20}`));
});
