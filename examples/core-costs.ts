// An ERMS asks an acquisitions system what it paid in one fiscal year, and sums the answer.
import {
  type AcqRecord,
  checkAnswer,
  coreRequest,
  coreResponse,
  type Input,
  requestAll,
  respond,
  totalPayments,
} from 'bibwire/niso-core';

function subscription(productId: string, paymentDate: string, value: string): Input<AcqRecord> {
  const datePair = { beginDate: '2026-01-01', endDate: '2026-12-31' };
  return {
    productId,
    poNumber: [`PO-${productId}`],
    paymentDetailsRecord: [
      {
        orderId: `PO-${productId}`,
        invoiceNumber: `INV-${productId}`,
        invoiceDate: paymentDate,
        quantity: 1,
        period: { paymentType: 'continuous', accessPeriod: { datePair } },
        libraryFundCode: ['SCI-04'],
        paymentDate,
        paymentAmount: { currencyCode: 'EUR', value },
      },
    ],
  };
}

const ledger = [
  subscription('J-1', '2025-11-20', '1250.10'),
  subscription('J-2', '2026-01-15', '99.20'),
  subscription('J-3', '2026-08-01', '400.00'),
];

// The ERMS writes its request.
const request = requestAll({
  requester: 'erm.example.org',
  responder: 'ils.example.org',
  paymentPeriod: { beginDate: '2025-07-01', endDate: '2026-06-30' },
});
const requestXml = coreRequest.encode(request);

// The acquisitions system answers whatever arrives.
const responseXml = coreResponse.encode(
  await respond(requestXml, ledger, { responder: 'ils.example.org' }),
);

// The ERMS reads the answer, makes sure that it is the one it asked for, and sums it.
const { value: response } = coreResponse.decode(responseXml);
if (checkAnswer(request, response).length > 0) throw new Error('This answers another request.');
for (const { funds, amount, currency } of totalPayments(response.queryReply?.acqRecord ?? [])
  .byFund) {
  console.log(funds.join('+'), amount, currency); // prints: SCI-04 1349.30 EUR
}
