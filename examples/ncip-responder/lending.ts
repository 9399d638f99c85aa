// The library as a lender: its own copies go out to other libraries' patrons.
import { dcbReply, dcbView, type NcipHandlers, ncipSchemes } from 'bibwire/ncip';
import type { Library } from './library.js';

const LOAN_PERIOD = 28 * 24 * 60 * 60 * 1000;
const MOST_RENEWALS = 2;

export function lending({ copies }: Library): NcipHandlers {
  return {
    'ncip1.CheckOutItem'(request, { fail }) {
      const errors = ncipSchemes.checkOutItemProcessingError;
      const { itemBarcode, userAgency, userId } = dcbView('CheckOutItem', request);
      const copy = copies.get(itemBarcode);
      if (!copy) return fail({ type: errors.pair('Unknown Item') });
      // A broker that got no answer asks again, and the same loan is then no conflict.
      copy.loan ??= { userAgency, userId, renewals: 0 };
      if (copy.loan.userAgency !== userAgency || copy.loan.userId !== userId) {
        return fail({ type: errors.pair('Resource Cannot Be Provided') });
      }
      return dcbReply('CheckOutItem', request, { dueDate: new Date(Date.now() + LOAN_PERIOD) });
    },

    'ncip1.RenewItem'(request, { fail }) {
      const errors = ncipSchemes.renewItemProcessingError;
      const copy = copies.get(dcbView('RenewItem', request).itemBarcode);
      if (!copy) return fail({ type: errors.pair('Unknown Item') });
      if (!copy.loan) return fail({ type: errors.pair('Item Not Checked Out') });
      if (copy.loan.renewals === MOST_RENEWALS) {
        return fail({ type: errors.pair('Maximum Renewals Exceeded') });
      }
      copy.loan.renewals++;
      // The date that the broker asked for is granted.
      return dcbReply('RenewItem', request, {});
    },

    'ncip1.CheckInItem'(request, { fail }) {
      const errors = ncipSchemes.checkInItemProcessingError;
      const copy = copies.get(dcbView('CheckInItem', request).itemBarcode);
      if (!copy) return fail({ type: errors.pair('Unknown Item') });
      if (!copy.loan) return fail({ type: errors.pair('Item Not Checked Out') });
      copy.loan = undefined;
      return dcbReply('CheckInItem', request, {});
    },
  };
}
