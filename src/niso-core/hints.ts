import { type Hints, STORY } from '../core/tools/hints.js';

export const nisoCoreHints: Hints = {
  sample: () => ({
    contents: {
      transactionId: '1042',
      requester: 'https://erm.example.org',
      responder: 'https://ils.example.org',
      customerId: 'C-2210',
      orderId: 'O-5531',
      productId: STORY.issn,
      productName: STORY.journal,
      publisher: STORY.publisher,
      platform: 'Example Online',
      vendor: STORY.supplier,
      form: 'online',
      poNumber: 'PO-2026-118',
      consortiumId: 'COAST',
      invoiceNumber: 'INV-88120',
      libraryFundCode: 'SERIALS',
      paymentType: 'continuous',
      beginDate: '2026-01-01',
      endDate: '2026-12-31',
      'paymentAmount.value': '1480.00',
      paymentDate: '2026-03-09',
      requestProblem: null,
      errorRecord: null,
      // Appendix A allows a payment one period, and has its type on that.
      'paymentDetailsRecord.paymentType': null,
      'paymentDetailsRecord.period': { paymentType: true, accessPeriod: true, paymentPeriod: null },
    },
    usual: ['productName', 'poNumber'],
  }),
  open: /\.(?:version|transactionId|requester|responder|customerId|orderId|product(?:Id|Name)|publisher|platform|vendor|poNumber|consortiumId|invoiceNumber|libraryFundCode)$/,
};
