// A borrowing library answers an INN-Reach broker: one typed handler for each service.
import {
  dcbAgencyScheme,
  dcbDispatches,
  dcbReply,
  dcbView,
  ncip,
  ncip1,
  ncipSchemes,
} from 'bibwire/ncip';

const patrons = new Map([
  [
    '021000777034',
    {
      userId: '0004417',
      name: 'Example, Patron',
      patronType: 'Consortium Adult',
      expiryDate: '2027-01-31T00:00:00Z',
      email: 'patron@example.org',
    },
  ],
]);

function answer(xml: string): string {
  const message = ncip.decode(xml, { profile: 'inn-reach-dcb' });
  switch (message.type) {
    case 'ncip1.LookupUser': {
      const { patronBarcode = '' } = dcbView('LookupUser', message.value);
      const patron = patrons.get(patronBarcode);
      const faults = [{ type: ncipSchemes.lookupUserProcessingError.pair('Unknown User') }];
      const reply = dcbReply(
        'LookupUser',
        message.value,
        patron ? { ...patron, patronBarcode } : { faults },
      );
      return ncip1.LookupUserResponse.encode(reply);
    }
    case 'ncip1.AcceptItem': {
      const { title, itemBarcode, patronBarcode } = dcbView('AcceptItem', message.value);
      console.log(`Shelve ${itemBarcode}, ${title}, for ${patronBarcode}`); // prints: Shelve 031000555012, Tides & harbours, for 021000777034
      return ncip1.AcceptItemResponse.encode(dcbReply('AcceptItem', message.value, {}));
    }
    default:
      throw new Error(`There is no handler for ${message.type}.`);
  }
}

// The event table stands in for the broker.
const session = {
  agencyScheme: dcbAgencyScheme('https://dcb.example.org:6601/IRCIRCD'),
  userAgency: 'borr2',
  patronBarcode: '021000777034',
};
const dispatches = [
  ...dcbDispatches('user-authenticated', { ...session, fromAgency: 'dcb00' }),
  ...dcbDispatches('received-by-user-agency', {
    ...session,
    userId: '0004417',
    patronType: 'Consortium Adult',
    itemAgency: 'lend1',
    itemId: 'i2290314',
    itemBarcode: '031000555012',
    itemType: 'Consortium Book',
    title: 'Tides & harbours',
    requestId: '7700123',
    transactionDate: new Date(),
  }),
];
const responses = dispatches.map(({ type, value }) =>
  ncip.detect(answer(ncip.encode(type, value))),
);
console.log(responses.join(' ')); // prints: ncip1.LookupUserResponse ncip1.AcceptItemResponse
