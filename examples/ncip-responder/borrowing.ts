// The library as a borrower: its patrons log in at the broker, and get other libraries' copies.
import {
  type DcbCredential,
  dcbReply,
  dcbView,
  type NcipHandlers,
  ncipSchemes,
} from 'bibwire/ncip';
import type { Borrowing, Library, Patron } from './library.js';

interface Item {
  itemAgency: string;
  itemId: string;
  dueDate?: string;
}

export function borrowing({ patrons, borrowings }: Library): NcipHandlers {
  const userErrors = ncipSchemes.lookupUserProcessingError;
  const keyOf = ({ itemAgency, itemId }: Item): string => `${itemAgency}/${itemId}`;

  function logIn(credentials: readonly DcbCredential[]): Patron | undefined {
    const entered = new Map(credentials.map(({ type, data }) => [type, data]));
    return patrons.find(
      ({ patronBarcode, pin }) =>
        entered.get('Barcode Id') === patronBarcode && entered.get('PIN') === pin,
    );
  }

  /** A notification tells of what has happened, so it is taken in whatever order it comes. */
  function track(item: Item, status: Borrowing['status'] | 'ended'): void {
    if (status === 'ended') borrowings.delete(keyOf(item));
    else borrowings.set(keyOf(item), { status, dueDate: item.dueDate });
    console.log(`${JSON.stringify(keyOf(item))}: ${status}; ${borrowings.size} under way`);
  }

  return {
    'ncip1.AuthenticateUser'(request, { fail }) {
      const patron = logIn(dcbView('AuthenticateUser', request).credentials);
      if (!patron) return fail({ type: userErrors.pair('User Authentication Failed') });
      return dcbReply('AuthenticateUser', request, { userId: patron.userId });
    },

    'ncip1.LookupUser'(request, { fail }) {
      const { patronBarcode, userId, credentials } = dcbView('LookupUser', request);
      const patron = credentials
        ? logIn(credentials)
        : patrons.find((each) => each.patronBarcode === patronBarcode || each.userId === userId);
      if (!patron) return fail({ type: userErrors.pair('Unknown User') });
      const { pin: _pin, ...details } = patron;
      return dcbReply('LookupUser', request, details);
    },

    'ncip1.AcceptItem'(request, { fail }) {
      const item = dcbView('AcceptItem', request);
      if (!patrons.some(({ userId }) => userId === item.userId)) {
        return fail({ type: ncipSchemes.acceptItemProcessingError.pair('Unknown User') });
      }
      track(item, 'on the hold shelf');
      return dcbReply('AcceptItem', request, {});
    },

    'ncip1.ItemRequested': (request) => track(dcbView('ItemRequested', request), 'requested'),
    'ncip1.ItemShipped': (request) => track(dcbView('ItemShipped', request), 'shipped'),
    'ncip1.ItemCheckedOut': (request) => track(dcbView('ItemCheckedOut', request), 'on loan'),
    'ncip1.ItemRenewed': (request) => track(dcbView('ItemRenewed', request), 'on loan'),
    'ncip1.ItemRecalled': (request) => track(dcbView('ItemRecalled', request), 'recalled'),
    'ncip1.ItemCheckedIn': (request) => track(dcbView('ItemCheckedIn', request), 'going home'),
    'ncip1.ItemReceived': (request) => track(dcbView('ItemReceived', request), 'ended'),
    'ncip1.ItemRequestCancelled': (request) =>
      track(dcbView('ItemRequestCancelled', request), 'ended'),
  };
}
