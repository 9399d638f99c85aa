import type { DocumentType } from '../../core/codec/index.js';

/** By parent, the elements that the 2021 edition added or lets repeat. */
const CHILDREN_OF_2021 = {
  header: ['consortialId'],
  bibliographicInfo: ['authorId', 'volume'],
  publicationInfo: ['publisherId'],
  serviceInfo: ['requestSubType', 'itemFormat', 'preferredEdition', 'loanCondition'],
  requestedDeliveryInfo: ['deliveryMethod', 'courierName'],
  supplyingAgencyMessage: ['retryInfo', 'shippingInfo'],
  deliveryInfo: [
    'itemId',
    'URL',
    'deliveryMethod',
    'address',
    'loanCondition',
    'itemFormat',
    'serviceType',
    'deliveryCosts',
    'paymentMethod',
  ],
  requestConfirmation: ['errorData'],
  supplyingAgencyMessageConfirmation: ['errorData'],
  requestingAgencyMessageConfirmation: ['errorData'],
};

export const document: DocumentType = {
  root: 'ISO18626Message',
  // Every edition has the same.
  namespace: 'http://illtransactions.org/2013/iso18626',
  schema: 'iso18626',
  attributePrefix: 'ill',
  oftenBare: true,
  laterEdition: { name: 'the 2021 edition', children: CHILDREN_OF_2021 },
};
