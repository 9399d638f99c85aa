import { type Model, one, oneOrMore, sequence, type Value } from '../../core/model/index.js';
import { identifier, openCodes } from '../../core/values/index.js';

// Section 3.3 of Cicero's specification is the only source. It shows one code of each list.

const customer = sequence({
  customerIdType: one('CustomerIDType', openCodes('editx-customer-id-type', ['OtherID'])),
  customerId: one('CustomerId', identifier),
});

const material = sequence({
  matIdType: one('MatIDType', openCodes('editx-material-id-type', ['FAUST'])),
  matId: one('MatID', identifier),
});

const priceQuery = sequence({
  customer: one('Customer', customer),
  material: oneOrMore('Material', material),
});
/** Asks a supplier what some titles would cost one customer. Its root's name is inferred. */
export interface PriceQuery extends Value<typeof priceQuery> {}
export const PriceQuery: Model<PriceQuery> = priceQuery;
