import { expectTypeOf, test } from 'vitest';
import {
  createNcipClient,
  createNcipResponder,
  type DcbViews,
  type dcbView,
  type NcipClient,
  type NcipHandlers,
  type NcipOutcome,
  type NcipResponderOptions,
  type ncipOutcome,
  type toNcip1,
  type toNcip2,
} from '../../../src/ncip/index.js';

const ADDRESS = 'http://127.0.0.1/ncip';

test('strict mode has the types of the default mode', () => {
  const strict = { decodeOptions: { mode: 'strict' } } as const;
  const client = createNcipClient(ADDRESS, strict);
  const whole: NcipClient = client;
  const handlers: NcipHandlers = { 'ncip2.CheckInItem': ({ itemId }) => ({ itemId }) };
  expectTypeOf(createNcipResponder(handlers, strict)).toBeFunction();
  expectTypeOf(whole.send).toBeFunction();
});

test('types that are derived from the functions are those of whole values', () => {
  type Responder = Parameters<typeof createNcipResponder>;
  expectTypeOf<Responder[0]>().toExtend<NcipHandlers>();
  expectTypeOf<NcipHandlers>().toExtend<Responder[0]>();
  expectTypeOf<Responder[1]>().toEqualTypeOf<NcipResponderOptions | undefined>();
  expectTypeOf<ReturnType<typeof createNcipClient>>().toEqualTypeOf<NcipClient>();
  const connect = (...given: Parameters<typeof createNcipClient>): NcipClient =>
    createNcipClient(...given);
  expectTypeOf(connect(ADDRESS).send).toBeFunction();
  expectTypeOf<ReturnType<typeof ncipOutcome>>().toEqualTypeOf<NcipOutcome>();
  expectTypeOf<ReturnType<typeof dcbView<'LookupUserResponse'>>>().toEqualTypeOf<
    DcbViews['LookupUserResponse']
  >();
  expectTypeOf<'ncip2.CheckInItem'>().toExtend<Parameters<typeof toNcip1>[0]['type']>();
  expectTypeOf<'ncip1.CheckInItem'>().toExtend<Parameters<typeof toNcip2>[0]['type']>();
});

test('lenient mode promises no part of a message', () => {
  const client = createNcipClient(ADDRESS, { decodeOptions: { mode: 'lenient' } });
  // @ts-expect-error Its answers are not whole.
  const whole: NcipClient = client;
  expectTypeOf(whole.send).toBeFunction();
  createNcipResponder(
    {
      'ncip2.CheckInItem'({ itemId }) {
        expectTypeOf(itemId?.itemIdentifierValue).toEqualTypeOf<string | undefined>();
        return { itemId: { itemIdentifierValue: '1' } };
      },
    },
    { decodeOptions: { mode: 'lenient' }, authenticate: ({ agencyId }) => agencyId !== undefined },
  );
  const handlers: NcipHandlers = { 'ncip2.CheckInItem': ({ itemId }) => ({ itemId }) };
  // @ts-expect-error These handlers count on whole messages.
  createNcipResponder(handlers, { decodeOptions: { mode: 'lenient' } });
  // @ts-expect-error So do these, whoever the sender is.
  createNcipResponder(handlers, { optionsFor: () => ({ decodeOptions: { mode: 'lenient' } }) });
});

test("a misspelt key in a handler's result does not compile", () => {
  const responder = createNcipResponder({
    // @ts-expect-error The key is userId.
    'ncip2.CheckInItem': ({ itemId }) => ({ itemId, userID: { userIdentifierValue: '1' } }),
    // @ts-expect-error The key is title.
    async 'ncip2.LookupItem'({ itemId }, { fail }) {
      if (!itemId) return fail({ type: { value: 'Unknown Item' } });
      const bibliographicDescription = { author: 'A', titel: 'T' };
      return { itemId, itemOptionalFields: { bibliographicDescription } };
    },
    'ncip2.RenewItem': ({ itemId }) => ({ itemId, dateDue: new Date(), note: undefined }),
    'ncip1.ItemShipped'() {},
  });
  const unnamed = () =>
    // @ts-expect-error A service is named with its version.
    createNcipResponder({ 'ncip1.ItemShipped'() {}, ItemReceived() {} });
  expectTypeOf(unnamed).toBeFunction();
  expectTypeOf(responder).toBeFunction();
});

test('handlers may be an instance, or of a type that is not known yet', () => {
  class Desk {
    'ncip2.CheckInItem'() {
      return { itemId: this.item() };
    }
    item() {
      return { itemIdentifierValue: '1' };
    }
  }
  const mount = <Own extends NcipHandlers>(handlers: Own) => createNcipResponder(handlers);
  expectTypeOf([createNcipResponder(new Desk()), mount({})]).items.toBeFunction();
});
