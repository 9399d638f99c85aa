import {
  type AcqRecord,
  type CoreResponse,
  coreResponse,
  type Input,
} from '../../src/niso-core/index.js';

export const parties = { requester: 'erm', responder: 'ils', transactionId: 1 };
export const year = (n: number) => ({ beginDate: `${n}-01-01`, endDate: `${n}-12-31` });

export function payment(
  invoiceNumber: string,
  orderId: string,
  access: number,
  paymentDate: string,
  value = '10.00',
) {
  return {
    orderId,
    invoiceNumber,
    invoiceDate: paymentDate,
    quantity: 1,
    period: { paymentType: 'continuous', accessPeriod: { datePair: year(access) } },
    paymentDate,
    paymentAmount: { currencyCode: 'EUR', value },
  } as const;
}

/** A subscription is paid in the autumn before its year. The invoice numbers tell the payments apart. */
export const ledger: Input<AcqRecord>[] = [
  {
    productId: 'tides',
    vendor: 'Agent',
    poNumber: ['1'],
    customerId: 'north',
    paymentDetailsRecord: [
      payment('a', 'O1', 2025, '2024-11-01', '100.10'),
      payment('b', 'O1', 2026, '2025-11-01', '110.20'),
      payment('c', 'O2', 2026, '2026-02-01', '5.05'),
    ],
  },
  {
    productId: 'ports',
    vendor: 'Agent',
    poNumber: ['2'],
    customerId: 'north',
    paymentDetailsRecord: [payment('d', 'O3', 2026, '2025-12-31', '40')],
  },
  {
    productId: 'tides',
    poNumber: ['3'],
    customerId: 'south',
    paymentDetailsRecord: [payment('e', 'O4', 2026, '2025-10-01')],
  },
];

/** The invoice numbers in a response that has been through XML, or its problem or error. */
export function outcome(response: CoreResponse) {
  const { requestProblem, queryReply } = coreResponse.decode(coreResponse.encode(response), {
    mode: 'strict',
  }).value;
  const invoices = queryReply?.acqRecord?.flatMap((record) =>
    record.paymentDetailsRecord.map((p) => p.invoiceNumber),
  );
  return requestProblem?.problem ?? queryReply?.errorRecord?.error ?? invoices?.join('');
}
