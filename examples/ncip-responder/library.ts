// A library that lends its own copies, and borrows others' for its patrons. Maps stand in for its database.
import type { CirculationHandlers, CirculationNotification, FlatLogin } from 'bibwire/ncip';

const LOAN_PERIOD = 28 * 24 * 60 * 60 * 1000;
const MOST_RENEWALS = 2;

const patrons = [
  {
    userId: '0004417',
    patronBarcode: '021000777034',
    patronType: 'Consortium Adult',
    name: 'Example, Patron',
    email: 'patron@example.org',
  },
];
const pins = new Map([['0004417', '0000']]);
const barcodes = new Set(['031000555012', '031000555020']);
/** The library's own copies that are out, by barcode. */
const loans = new Map<string, { borrower: string; renewals: number }>();
/** Who is next for a copy, by barcode. */
const holds = new Map<string, string>();
/** Other libraries' copies on their way to a patron and back. */
const borrowings = new Map<string, string>();

/** Credentials are checked whenever they come, even beside an id. */
function findPatron({ userId, patronBarcode, credentials }: FlatLogin) {
  const entered = new Map(credentials?.map(({ type, data }) => [type, data]));
  const id = userId ?? patronBarcode ?? entered.get('Barcode Id') ?? entered.get('User Id');
  const patron = patrons.find((each) => each.userId === id || each.patronBarcode === id);
  return patron && (!credentials || entered.get('PIN') === pins.get(patron.userId))
    ? patron
    : undefined;
}

/** A notification tells of what has happened, so it is taken in whatever order it comes. */
function track(status: string) {
  return ({ itemAgency, itemId }: CirculationNotification): void => {
    const key = JSON.stringify([itemAgency, itemId]);
    if (status === 'ended') borrowings.delete(key);
    else borrowings.set(key, status);
    console.log(`${key}: ${status}; ${borrowings.size} under way`);
  };
}

const nextDueDate = (): Date => new Date(Date.now() + LOAN_PERIOD);

export const library = {
  lookupUser: (login, { fail }) =>
    findPatron(login) ?? fail(login.credentials ? 'User Authentication Failed' : 'Unknown User'),

  // As a lender. The borrower is another library's patron.
  requestItem({ itemId = '', userId }, { fail }) {
    if (!barcodes.has(itemId)) return fail('Unknown Item');
    if (!userId) return fail('Unknown User');
    if (!holds.has(itemId)) holds.set(itemId, userId);
    return holds.get(itemId) === userId ? {} : fail('Duplicate Request', 'It is held already.');
  },
  checkOutItem({ itemId, userAgency, userId }, { fail }) {
    if (!barcodes.has(itemId)) return fail('Unknown Item');
    if (!userId) return fail('Unknown User');
    // A partner that got no answer asks again, and the same loan is then no conflict.
    const borrower = JSON.stringify([userAgency, userId]);
    const loan = loans.get(itemId) ?? { borrower, renewals: 0 };
    if (loan.borrower !== borrower) return fail('Resource Cannot Be Provided', 'It is on loan.');
    loans.set(itemId, loan);
    if (holds.get(itemId) === userId) holds.delete(itemId);
    return { dueDate: nextDueDate() };
  },
  renewItem({ itemId, dueDate = nextDueDate().toISOString() }, { fail }) {
    const loan = loans.get(itemId);
    if (!loan) return fail(barcodes.has(itemId) ? 'Item Not Checked Out' : 'Unknown Item');
    if (loan.renewals === MOST_RENEWALS) return fail('Maximum Renewals Exceeded');
    return { dueDate, renewalCount: ++loan.renewals };
  },
  checkInItem({ itemId }, { fail }) {
    if (!barcodes.has(itemId)) return fail('Unknown Item');
    return loans.delete(itemId) ? {} : fail('Item Not Checked Out');
  },

  // As a borrower.
  acceptItem: (item, { fail }) =>
    findPatron(item) ? track('on the hold shelf')(item) : fail('Unknown User'),
  itemRequested: track('requested'),
  itemShipped: track('shipped'),
  itemCheckedOut: track('on loan'),
  itemRenewed: track('on loan'),
  itemRecalled: track('recalled'),
  itemCheckedIn: track('going home'),
  itemReceived: track('ended'),
  itemRequestCancelled: track('ended'),
} satisfies CirculationHandlers;
