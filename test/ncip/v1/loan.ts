import { ncip1 } from '../../../src/ncip/v1/codecs.js';
import type { Ncip1MessageName, Ncip1Messages } from '../../../src/ncip/v1/messages.js';
import { fixtureText } from '../../support/outcomes.js';

export const BROKER = 'https://dcb.example.org:6601/IRCIRCD?target=get_scheme_values&scheme=';
export const profile = { profile: 'inn-reach-dcb' };

/** The facts that the `dcb-` fixtures carry. */
export const loan = {
  agencyScheme: `${BROKER}UniqueAgencyId`,
  userAgency: 'borr2',
  userId: '0004417',
  patronBarcode: '021000777034',
  patronType: 'Consortium Adult',
  itemAgency: 'lend1',
  itemId: 'i2290314',
  itemBarcode: '031000555012',
  itemType: 'Consortium Book',
  title: 'Tides & harbours',
  author: 'Example, Renée',
  callNumber: 'GC 301 .E9',
  requestId: '7700123',
  pickupLocation: 'Harbour branch',
  deliveryStop: 'Stop 14',
  transactionDate: '2026-03-02T09:15:00Z',
  dueDate: '2026-03-25T23:59:00Z',
};

export const patron = {
  userId: loan.userId,
  patronBarcode: loan.patronBarcode,
  patronType: loan.patronType,
  name: 'Example, Patron',
  email: 'patron@example.org',
  expiryDate: '2027-01-31T00:00:00Z',
  privilegeStatus: 'Active',
  privilegeDescription: 'Adult resident',
  blocks: ['Block Hold'],
};

/** The text of the valid `dcb-` fixture that is named after a message. */
export function dcbText(message: string) {
  return fixtureText(`ncip1/valid/dcb${message.replace(/[A-Z]/g, '-$&').toLowerCase()}.xml`);
}

export function read<Name extends Ncip1MessageName>(message: Name, xml = dcbText(message)) {
  return ncip1[message].decode(xml).value as Ncip1Messages[Name];
}

/** The text without the first element of a name. */
export function without(xml: string, element: string) {
  const cut = xml.replace(new RegExp(`<${element}[ >].*?</${element}>`, 's'), '');
  if (cut === xml) throw new Error(`There is no <${element}>.`);
  return cut;
}
