import { describe, expect, test, vi } from 'vitest';
import {
  type CiceroHandlerOptions,
  type CiceroHandlers,
  createCiceroClient,
  createCiceroHandler,
  libraryOrder,
  libraryShipNotice,
} from '../../../src/editx/index.js';
import { SoapFault, unwrapSoap, wrapSoap } from '../../../src/transport/index.js';
import { failure, partner, post, serve } from '../../support/loopback.js';
import { edit, thrownIssues } from '../../support/outcomes.js';
import { element, sample, sampleOrder } from '../samples.js';
import { order, proposal, query, shipNotice } from './purchase.js';

/** All four services at one address, and what each was given. */
async function services(options?: CiceroHandlerOptions) {
  const received: [string, unknown][] = [];
  const keep = (name: string) => (message: unknown) => void received.push([name, message]);
  const handlers: CiceroHandlers = {
    processLibraryOrder: keep('order'),
    processLibraryOrderProposal: keep('proposal'),
    processLibraryShipNotice: keep('ship notice'),
    priceQuery: ({ material }) => `<Prices count="${material.length}"/>`,
  };
  return {
    url: await serve(createCiceroHandler(handlers, { onExchange() {}, ...options })),
    received,
  };
}
const orderXml = libraryOrder.encode(order);
const inside = (name: string, xml = orderXml) => wrapSoap(xml, { wrapper: { name } });

describe('client and handler', () => {
  test.each(['1.1', '1.2'] as const)('the four operations in SOAP %s', async (soapVersion) => {
    const { url, received } = await services();
    const client = createCiceroClient(url, { soapVersion });
    const answers = [
      await client.processLibraryOrder(order),
      await client.processLibraryOrderProposal(proposal),
      await client.processLibraryShipNotice(shipNotice),
      await client.priceQuery(query),
    ];
    expect(received).toEqual([
      ['order', order],
      ['proposal', proposal],
      ['ship notice', shipNotice],
    ]);
    expect(answers.map(({ xml }) => xml)).toEqual([
      '<processLibraryOrderResponse/>',
      '<ProcessLibraryOrderProposalResponse/>',
      '<ProcessLibraryShipNoticeResponse/>',
      '<Prices count="2"/>',
    ]);
  });

  test('the wrappers, their namespace and the action are settings', async () => {
    const namespace = 'urn:shop';
    const operations = {
      processLibraryOrder: { wrapper: 'buy', responseWrapper: 'sold', namespace, action: 'urn:b' },
    };
    const { url, requests } = await partner({ status: 202 });
    await createCiceroClient(url, { operations }).processLibraryOrder(order);
    expect(requests[0]?.headers.soapaction).toBe('"urn:b"');
    expect(requests[0]?.body).toContain('<op:buy xmlns:op="urn:shop"><LibraryOrder');

    const client = createCiceroClient((await services({ operations })).url, { operations });
    expect((await client.processLibraryOrder(order)).xml).toBe('<op:sold xmlns:op="urn:shop"/>');
  });

  test('a price query may stand in a wrapper of its own name', async () => {
    const operations = { priceQuery: { wrapper: 'PriceQuery' } };
    const client = createCiceroClient((await services()).url, { operations });
    expect((await client.priceQuery(query)).xml).toBe(
      '<PriceQueryResponse><Prices count="2"/></PriceQueryResponse>',
    );
  });

  test('a fault that a handler throws reaches the caller, and any other error does not', async () => {
    const onError = vi.fn();
    const handlers: CiceroHandlers = {
      processLibraryOrder() {
        throw new SoapFault('Unknown customer', { code: 'Sender', detail: ['<id>7</id>'] });
      },
      priceQuery: () => Promise.reject(new Error('The database is down.')),
    };
    const client = createCiceroClient(
      await serve(createCiceroHandler(handlers, { onError, onExchange() {} })),
    );
    expect((await failure(client.processLibraryOrder(order))).fault).toMatchObject({
      code: 'Sender',
      message: 'Unknown customer',
      detail: ['<id>7</id>'],
    });
    expect((await failure(client.priceQuery(query))).fault).toMatchObject({
      code: 'Receiver',
      message: 'The request could not be processed.',
    });
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('The database is down.'));
  });

  test('only a sender with the right token is served', async () => {
    const { url, received } = await services({
      authenticate: ({ usernameToken }) => usernameToken?.matches('sesame') ?? false,
    });
    const ordering = (password: string) =>
      createCiceroClient(url, { credentials: { username: 'a', password } }).processLibraryOrder(
        order,
      );
    expect((await failure(ordering('barley'))).fault?.subcode?.name).toBe('FailedAuthentication');
    await ordering('sesame');
    expect(received).toHaveLength(1);
  });
});

describe('the handler', () => {
  const operations = { processLibraryOrderProposal: { action: 'urn:propose' } };

  test.each([
    ['its wrapper', '/', inside('processLibraryOrderProposal'), {}],
    ['its action', '/', wrapSoap(orderXml), { soapaction: '"urn:propose"' }],
    ['its address', '/ws/ProcessLibraryOrderProposal', inside('submit'), {}],
  ])('tells a proposal from an order by %s', async (_name, path, body, headers) => {
    const { url, received } = await services({ operations });
    await post(url + path, body, headers);
    expect(received).toEqual([['proposal', order]]);
  });

  test.each([
    [wrapSoap(orderXml), 'does not say whether it is processLibraryOrder or ProcessLibraryOrderP'],
    [inside('notify'), 'ProcessLibraryShipNotice does not take an editx.LibraryOrder'],
    [
      inside('processLibraryOrder', edit(orderXml, /<OrderNumber>.*?<\/OrderNumber>/, '')),
      '<OrderNumber>',
    ],
    [inside('processLibraryOrder').slice(0, -90), 'ends'],
    [inside('ship', libraryShipNotice.encode(shipNotice)), 'takes its message inside <notify>'],
  ])('refuses request %# with a fault', async (body, reason) => {
    const operations = { processLibraryShipNotice: { wrapper: 'notify' } };
    const { url, received } = await services({ operations });
    const { fault } = unwrapSoap((await post(url, body)).text);
    expect([fault?.code, received]).toEqual(['Sender', []]);
    expect(fault?.message).toContain(reason);
  });

  test('does not take a proposal for an order when it serves only orders', async () => {
    const processLibraryOrder = vi.fn();
    const client = createCiceroClient(
      await serve(createCiceroHandler({ processLibraryOrder }, { onExchange() {} })),
    );
    const { message } = await failure(client.processLibraryOrderProposal(proposal));
    expect(message).toContain('does not serve ProcessLibraryOrderProposal');
    expect(processLibraryOrder).not.toHaveBeenCalled();
  });

  test('asks for an envelope', async () => {
    expect(await post((await services()).url, orderXml)).toMatchObject({
      status: 400,
      text: 'The message must come in a SOAP envelope.\n',
    });
  });

  test('refuses a misspelt operation when it is made', () => {
    // @ts-expect-error The operation is priceQuery.
    const [issue] = thrownIssues(() => createCiceroHandler({ PriceQuery: () => {} }));
    expect(issue?.message).toContain('There is no operation "PriceQuery"');
  });
});

describe('the client', () => {
  const EMPTY = edit(wrapSoap('<a/>'), '<a/>', '');

  test.each([
    [200, '', 'empty-body', 'with an empty body'],
    [200, '<html><title>Log in</title></html>', 'html-page', '"Log in"'],
    [200, '<ok/>', 'invalid-response', 'not a SOAP envelope'],
    [
      200,
      wrapSoap('<PriceQueryResponse/>'),
      'wrong-response',
      'no response to processLibraryOrder',
    ],
    [503, wrapSoap('<busy/>'), 'http-status', 'HTTP 503 with an envelope that has no fault'],
  ])('takes %i %j for no receipt, and does not order again', async (status, body, code, words) => {
    const { url, requests } = await partner({ status, body });
    const error = await failure(createCiceroClient(url).processLibraryOrder(order));
    expect([error.code, error.mayHaveArrived, requests.length]).toEqual([code, true, 1]);
    expect(error.message).toContain(words);
  });

  test.each([
    [202, ''],
    [200, EMPTY],
  ])('takes %i without content for a receipt, but not for prices', async (status, body) => {
    const client = createCiceroClient((await partner({ status, body })).url);
    expect(await client.processLibraryOrder(order)).toEqual({ status });
    expect((await failure(client.priceQuery(query))).code).toBe('empty-body');
  });

  test('sends nothing that breaks the profile asked for', async () => {
    const { url, requests } = await partner({});
    const client = createCiceroClient(url, { encodeOptions: { profile: 'cicero-order' } });
    await expect(client.processLibraryOrder(proposal)).rejects.toMatchObject({
      name: 'BibwireError',
    });
    expect(requests).toEqual([]);
  });
});

describe('a handler that demands cicero-order', () => {
  async function shop() {
    const profiles: unknown[] = [];
    const handler = createCiceroHandler(
      {
        processLibraryOrder: (_order, { profile }) => void profiles.push(profile),
        priceQuery: (_query, { profile }) => `<Prices profile="${profile}"/>`,
      },
      { decodeOptions: { profile: 'cicero-order' }, onExchange() {} },
    );
    return { url: await serve(handler), profiles };
  }

  test('serves pseudo orders and price queries too, and says which profile each keeps to', async () => {
    const { url, profiles } = await shop();
    const client = createCiceroClient(url);
    await client.processLibraryOrder(order);
    await client.processLibraryOrder(sampleOrder('cicero-pseudo-order'));
    expect(profiles).toEqual(['cicero-order', 'cicero-pseudo-order']);
    expect((await client.priceQuery(query)).xml).toBe('<Prices profile="undefined"/>');
  });

  test.each([
    ['cicero-order', element('ReferenceCoded'), '', 'Cicero needs exactly one'],
    ['cicero-pseudo-order', '<CollectionCode>40', '<CollectionCode>20', 'in a pseudo order'],
  ])('refuses a faulty %s in its own terms', async (name, from, to, words) => {
    const { url, profiles } = await shop();
    const { text } = await post(url, inside('processLibraryOrder', edit(sample(name), from, to)));
    expect([unwrapSoap(text).fault?.message, profiles]).toEqual([
      expect.stringContaining(words),
      [],
    ]);
  });
});

describe('in production', () => {
  const unnumbered = inside('processLibraryOrder', edit(orderXml, element('OrderNumber'), ''));

  test('both sides tell of an exchange, without its password', async () => {
    const [served, sent] = [vi.fn(), vi.fn()];
    const { url } = await services({ onExchange: served });
    const credentials = { username: 'a', password: 'sesame' };
    await createCiceroClient(url, { credentials, onExchange: sent }).processLibraryOrder(order);
    for (const { mock } of [served, sent]) {
      expect(mock.calls).toMatchObject([
        [
          {
            type: 'editx.LibraryOrder',
            status: 200,
            request: expect.stringContaining('CICERO71'),
            response: expect.stringContaining('processLibraryOrderResponse'),
          },
        ],
      ]);
      expect(JSON.stringify(mock.calls)).not.toContain('sesame');
    }
  });

  test('a refusal is logged in one line, and has its length', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const handler = createCiceroHandler({ processLibraryOrder() {} });
    const response = await handler(
      new Request('http://127.0.0.1/', { method: 'POST', body: unnumbered }),
    );
    expect(response.headers.get('content-length')).toBe(
      String((await response.arrayBuffer()).byteLength),
    );
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^bibwire refused editx.LibraryOrder: .*<OrderNumber>.*$/)],
    ]);
    warn.mockRestore();
  });

  test('a lenient handler gets what there is, and its types say so', async () => {
    const handler = createCiceroHandler(
      {
        processLibraryOrder(sent, { issues }) {
          // @ts-expect-error Any part may be absent.
          const number: string = sent.header?.orderNumber;
          return `<Got>${number} ${sent.itemDetail?.length} ${issues[0]?.code}</Got>`;
        },
      },
      { decodeOptions: { mode: 'lenient' } },
    );
    expect((await post(await serve(handler), unnumbered)).text).toContain('undefined 1 missing');
  });
});
