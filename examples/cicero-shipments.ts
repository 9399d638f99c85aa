// A library orders four copies. The supplier ships them in two parcels, and the library reconciles.
import {
  buildCiceroOrder,
  type LibraryShipNotice,
  libraryOrder,
  libraryShipNotice,
  reconcile,
  shipOrder,
} from 'bibwire/editx';

// The library sends its order.
const order = buildCiceroOrder({
  orderNumber: '5108',
  date: '2026-03-02',
  customerNumber: '00412',
  supplierId: '9',
  supplierName: 'Eksempel Bøger',
  lines: [
    {
      lineReference: 'CICERO71',
      faustNumber: '0 123 456 0',
      title: 'Åen og øerne',
      branch: 'hb',
      copyNumbers: ['T0001', 'T0002', 'T0003'],
    },
    {
      lineReference: 'CICERO72',
      isbn: '9780306406157',
      title: 'Tang og tidevand',
      copyNumbers: ['T0004'],
    },
  ],
});
const orderXml = libraryOrder.encode(order);

// The supplier has two copies in stock, and puts barcodes on them.
const { value: taken } = libraryOrder.decode(orderXml, { profile: 'cicero-order' });
const first = shipOrder(taken, {
  shipNoticeNumber: 'SN-0093',
  date: '2026-03-09',
  lines: [
    {
      lineReference: 'CICERO71',
      quantity: 2,
      permanentNumbers: [{ from: '0700009', to: '0700010' }],
    },
  ],
});

// A week later it ships all that is left.
const second = shipOrder(taken, {
  shipNoticeNumber: 'SN-0107',
  date: '2026-03-16',
  earlier: [first],
});

// The library sets each notice against its order as it arrives.
const received: LibraryShipNotice[] = [];
for (const xml of [libraryShipNotice.encode(first), libraryShipNotice.encode(second)]) {
  const { value: notice } = libraryShipNotice.decode(xml, { profile: 'cicero-ship-notice' });
  received.push(notice);
  const { complete, lines, issues } = reconcile(order, received);
  for (const issue of issues) console.error(issue.message);
  const waiting = lines.flatMap((line) => line.outstandingCopyNumbers).join(', ');
  console.log(
    notice.header.shipNoticeNumber,
    complete ? 'completes the order' : `leaves ${waiting}`,
  );
}
// prints: SN-0093 leaves T0003, T0004
// prints: SN-0107 completes the order

for (const { temporary, permanent } of reconcile(order, received).lines.flatMap(
  (line) => line.copies,
)) {
  console.log(temporary, permanent ? `becomes ${permanent}` : 'keeps its number');
}
// prints: T0002 becomes 0700010
// prints: T0003 keeps its number
