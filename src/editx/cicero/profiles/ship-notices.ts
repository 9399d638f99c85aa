import { type Profile, within } from '../../../core/codec/index.js';
import type { LibraryShipNotice, ShipNoticeHeader, ShipNoticeLine } from '../../types.js';
import { pairsOf } from '../copy-numbers.js';
import { checkCounter, checkFilled, checkLineReference, checkTemporaryNumbers } from './checks.js';
import { guidelinesOf } from './guidelines.js';

const rule = guidelinesOf('cicero-ship-notice', '2.2.3');

/** That references and copy numbers match the order takes the order to see: `reconcile` does that. */
export const shipNoticeProfile: Profile<LibraryShipNotice, ShipNoticeLine> = {
  name: 'cicero-ship-notice',
  rules: [
    rule.header<ShipNoticeHeader>('ship-notice-number', 'error', ({ shipNoticeNumber }, report) =>
      checkFilled(shipNoticeNumber, 'a <ShipNoticeNumber>', within(report, 'shipNoticeNumber')),
    ),
    rule.line('line-number', 'error', checkCounter),
    // Nothing forbids shipping an order line in two lines, as for two parcels.
    rule.line('line-reference', 'error', (line, report, { seen }) =>
      checkLineReference(line, report, seen, 'warning'),
    ),
    rule.line<ShipNoticeLine>(
      'copy-detail',
      'warning',
      ({ quantityShipping, copyDetail }, report) => {
        if (quantityShipping === 0 || copyDetail.length > 0) return;
        const message =
          'The line has no <CopyDetail>, so Cicero is not told which copies are shipped.';
        report({ message, path: ['copyDetail'] });
      },
    ),
    rule.copies('copy-numbers', 'error', checkTemporaryNumbers),
    rule.copies('applied-copy-numbers', 'error', pairsOf),
  ],
};
