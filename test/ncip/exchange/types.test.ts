import { expectTypeOf, test } from 'vitest';
import {
  createNcipClient,
  createNcipResponder,
  type NcipClient,
  type NcipHandlers,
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
