// Generated from the declarations by `npm run types`.
import type { ZodType } from 'zod';
import type { Kept, KeptInput, OneOrMore, Unknown } from '../core/model/types.js';
import { type RecordSchema, schemaOf } from '../core/model/zod.js';
import type { Form, PaymentType, Problem, QueryError } from './codes.js';
import * as inAcqRecord from './models/acq-record.js';
import * as inMessages from './models/messages.js';
import * as inQuery from './models/query.js';

/** One product, with what was paid for it. */
export interface AcqRecord extends Kept {
  /** The resource, by the identifier that the partners agreed on. `<ProductId>`, once. */
  productId: string;
  /** Its full title. `<ProductName>`, optional. */
  productName?: string;
  /** Who publishes it, who need not be its platform or its vendor. `<Publisher>`, optional. */
  publisher?: string;
  /** Whether it is physical, online or both. `<Medium>`, optional. */
  medium?: AcqRecordMedium;
  /** Who provides the access. `<Platform>`, any number of times. */
  platform: string[];
  /** Who was paid. `<Vendor>`, optional. */
  vendor?: string;
  /** The purchase order numbers, as given by whoever placed the order. Appendix A wants one at least. `<PONumber>`, any number of times. */
  poNumber: string[];
  /** The library that the purchase was for. `<CustomerId>`, optional. */
  customerId?: string;
  /** A consortium that had a part in the purchase. The partners agree on what part. `<ConsortiumId>`, optional. */
  consortiumId?: string;
  /** The payments that match the query. `<PaymentDetailsRecord>`, at least once. */
  paymentDetailsRecord: OneOrMore<PaymentDetailsRecord>;
}
/** `AcqRecord` as it may be given for writing. */
export interface AcqRecordInput extends KeptInput {
  /** The resource, by the identifier that the partners agreed on. `<ProductId>`, once. */
  productId: string;
  /** Its full title. `<ProductName>`, optional. */
  productName?: string;
  /** Who publishes it, who need not be its platform or its vendor. `<Publisher>`, optional. */
  publisher?: string;
  /** Whether it is physical, online or both. `<Medium>`, optional. */
  medium?: AcqRecordMediumInput;
  /** Who provides the access. `<Platform>`, any number of times. */
  platform?: readonly string[];
  /** Who was paid. `<Vendor>`, optional. */
  vendor?: string;
  /** The purchase order numbers, as given by whoever placed the order. Appendix A wants one at least. `<PONumber>`, any number of times. */
  poNumber?: readonly string[];
  /** The library that the purchase was for. `<CustomerId>`, optional. */
  customerId?: string;
  /** A consortium that had a part in the purchase. The partners agree on what part. `<ConsortiumId>`, optional. */
  consortiumId?: string;
  /** The payments that match the query. `<PaymentDetailsRecord>`, at least once. */
  paymentDetailsRecord: readonly PaymentDetailsRecordInput[];
}
export const AcqRecord: RecordSchema<AcqRecord, AcqRecordInput> = /* @__PURE__ */ schemaOf(
  inAcqRecord.AcqRecord,
);

/** `<Medium>`. */
export type AcqRecordMedium = {
  /** The attribute `form`, required. */
  form: Form;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `AcqRecordMedium` as it may be given for writing. */
export type AcqRecordMediumInput = {
  /** The attribute `form`, required. */
  form: Form;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const AcqRecordMedium: RecordSchema<AcqRecordMedium, AcqRecordMediumInput> =
  /* @__PURE__ */ schemaOf(inAcqRecord.AcqRecord, 'medium');

/** Asks for the payments of one order, one product or all. */
export interface CoreRequest extends Kept {
  /** The version of the protocol that the transaction uses. The attribute `version`, optional. */
  version: string;
  /** The two parties and the transaction. A response repeats its request's exactly. `<DocumentId>`, once. */
  documentId: DocumentId;
  /** What is asked for. A response repeats it whole. `<Query>`, once. */
  query: Query;
}
/** `CoreRequest` as it may be given for writing. */
export interface CoreRequestInput extends KeptInput {
  /** The version of the protocol that the transaction uses. The attribute `version`, optional. */
  version?: string;
  /** The two parties and the transaction. A response repeats its request's exactly. `<DocumentId>`, once. */
  documentId: DocumentIdInput;
  /** What is asked for. A response repeats it whole. `<Query>`, once. */
  query: QueryInput;
}
export const CoreRequest: RecordSchema<CoreRequest, CoreRequestInput> = /* @__PURE__ */ schemaOf(
  inMessages.CoreRequest,
);

/** Repeats a request, with the reply or with the reason why the transaction failed. */
export type CoreResponse = CoreResponseWithQueryReply | CoreResponseWithRequestProblem;
/** `CoreResponse` as it may be given for writing. */
export type CoreResponseInput =
  CoreResponseInputWithQueryReply | CoreResponseInputWithRequestProblem;
export const CoreResponse: ZodType<CoreResponse, CoreResponseInput> = /* @__PURE__ */ schemaOf(
  inMessages.CoreResponse,
);

/** The time that a payment bought access for, or the fiscal period that it fell in. */
export interface CoveredPeriod extends Kept {
  /** Whether the payment recurs or is made once. Absent means `unknown`. The attribute `payment-type`, optional. */
  paymentType?: PaymentType;
  /** The subscription term that was paid for. The data dictionary requires it. `<AccessPeriod>`, optional. */
  accessPeriod?: DateRange;
  /** The span in which the payment fell, usually a fiscal year. `<PaymentPeriod>`, optional. */
  paymentPeriod?: DateRange;
}
/** `CoveredPeriod` as it may be given for writing. */
export interface CoveredPeriodInput extends KeptInput {
  /** Whether the payment recurs or is made once. Absent means `unknown`. The attribute `payment-type`, optional. */
  paymentType?: PaymentType;
  /** The subscription term that was paid for. The data dictionary requires it. `<AccessPeriod>`, optional. */
  accessPeriod?: DateRangeInput;
  /** The span in which the payment fell, usually a fiscal year. `<PaymentPeriod>`, optional. */
  paymentPeriod?: DateRangeInput;
}
export const CoveredPeriod: RecordSchema<CoveredPeriod, CoveredPeriodInput> =
  /* @__PURE__ */ schemaOf(inAcqRecord.CoveredPeriod);

/** The first and the last day of a period. */
export interface DatePair extends Kept {
  /** The first day; `1900-01-01` when it is not known. `<BeginDate>`, once. */
  beginDate: string;
  /** The last day; `2099-12-31` when it is open or not known. `<EndDate>`, once. */
  endDate: string;
}
/** `DatePair` as it may be given for writing. */
export interface DatePairInput extends KeptInput {
  /** The first day; `1900-01-01` when it is not known. `<BeginDate>`, once. */
  beginDate: string;
  /** The last day; `2099-12-31` when it is open or not known. `<EndDate>`, once. */
  endDate: string;
}
export const DatePair: RecordSchema<DatePair, DatePairInput> = /* @__PURE__ */ schemaOf(
  inQuery.DatePair,
);

/** An access period or a payment period. */
export interface DateRange extends Kept {
  /** `<DatePair>`, once. */
  datePair: DatePair;
}
/** `DateRange` as it may be given for writing. */
export interface DateRangeInput extends KeptInput {
  /** `<DatePair>`, once. */
  datePair: DatePairInput;
}
export const DateRange: RecordSchema<DateRange, DateRangeInput> = /* @__PURE__ */ schemaOf(
  inQuery.DateRange,
);

/** Ties a response to its request. */
export interface DocumentId extends Kept {
  /** Unique among the requester's transactions. Appendix A wants a positive number. The attribute `transaction-id`, required. */
  transactionId: string;
  /** Who asks, by a name or an identifier that the partners agreed on. `<Requester>`, once. */
  requester: string;
  /** Who is asked, named in the same way. `<Responder>`, once. */
  responder: string;
}
/** `DocumentId` as it may be given for writing. */
export interface DocumentIdInput extends KeptInput {
  /** Unique among the requester's transactions. Appendix A wants a positive number. The attribute `transaction-id`, required. */
  transactionId: string;
  /** Who asks, by a name or an identifier that the partners agreed on. `<Requester>`, once. */
  requester: string;
  /** Who is asked, named in the same way. `<Responder>`, once. */
  responder: string;
}
export const DocumentId: RecordSchema<DocumentId, DocumentIdInput> = /* @__PURE__ */ schemaOf(
  inQuery.DocumentId,
);

/** `<ErrorRecord>`. */
export type ErrorRecord = {
  /** The attribute `error`, required. */
  error: QueryError;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ErrorRecord` as it may be given for writing. */
export type ErrorRecordInput = {
  /** The attribute `error`, required. */
  error: QueryError;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ErrorRecord: RecordSchema<ErrorRecord, ErrorRecordInput> = /* @__PURE__ */ schemaOf(
  inMessages.QueryReply,
  'errorRecord',
);

/** An exact amount in one currency. */
export interface PaymentAmount extends Kept {
  /** The ISO 4217 code, such as `EUR`. The attribute `currency-code`, required. */
  currencyCode: string;
  /** A decimal, kept as text so that no digit is lost. The element's own text. */
  value: string;
}
/** `PaymentAmount` as it may be given for writing. */
export interface PaymentAmountInput extends KeptInput {
  /** The ISO 4217 code, such as `EUR`. The attribute `currency-code`, required. */
  currencyCode: string;
  /** A decimal, kept as text so that no digit is lost. The element's own text. */
  value: string;
}
export const PaymentAmount: RecordSchema<PaymentAmount, PaymentAmountInput> =
  /* @__PURE__ */ schemaOf(inAcqRecord.PaymentAmount);

/** One payment. */
export interface PaymentDetailsRecord extends Kept {
  /** As on `period`. The data dictionary has it here too; Appendix A has it only there. The attribute `payment-type`, optional. */
  paymentType?: PaymentType;
  /** The order that was paid for, by the identifier that the partners agreed on. `<OrderId>`, once. */
  orderId: string;
  /** The invoice that this payment settles. `<InvoiceNumber>`, once. */
  invoiceNumber: string;
  /** The date that the invoice bears. `<InvoiceDate>`, once. */
  invoiceDate: string;
  /** Which line of that invoice was paid. `<LineItemNumber>`, optional. */
  lineItemNumber?: number;
  /** How many were bought; mostly 1 for an electronic resource. `null` when sent as nil. `<Quantity>`, once. */
  quantity: number | null;
  /** The time that the payment covers or belongs to. `<Period>`, once. */
  period: CoveredPeriod;
  /** All the funds that paid. CORE does not say how the amount was split among them. `<LibraryFundCode>`, any number of times. */
  libraryFundCode: string[];
  /** The day on which it was paid. `<PaymentDate>`, optional. */
  paymentDate?: string;
  /** The cost: what was really paid for this invoice line, never a price or an estimate. `<PaymentAmount>`, once. */
  paymentAmount: PaymentAmount;
}
/** `PaymentDetailsRecord` as it may be given for writing. */
export interface PaymentDetailsRecordInput extends KeptInput {
  /** As on `period`. The data dictionary has it here too; Appendix A has it only there. The attribute `payment-type`, optional. */
  paymentType?: PaymentType;
  /** The order that was paid for, by the identifier that the partners agreed on. `<OrderId>`, once. */
  orderId: string;
  /** The invoice that this payment settles. `<InvoiceNumber>`, once. */
  invoiceNumber: string;
  /** The date that the invoice bears. `<InvoiceDate>`, once. */
  invoiceDate: string;
  /** Which line of that invoice was paid. `<LineItemNumber>`, optional. */
  lineItemNumber?: number;
  /** How many were bought; mostly 1 for an electronic resource. `null` when sent as nil. `<Quantity>`, once. */
  quantity: number | null;
  /** The time that the payment covers or belongs to. `<Period>`, once. */
  period: CoveredPeriodInput;
  /** All the funds that paid. CORE does not say how the amount was split among them. `<LibraryFundCode>`, any number of times. */
  libraryFundCode?: readonly string[];
  /** The day on which it was paid. `<PaymentDate>`, optional. */
  paymentDate?: string;
  /** The cost: what was really paid for this invoice line, never a price or an estimate. `<PaymentAmount>`, once. */
  paymentAmount: PaymentAmountInput;
}
export const PaymentDetailsRecord: RecordSchema<PaymentDetailsRecord, PaymentDetailsRecordInput> =
  /* @__PURE__ */ schemaOf(inAcqRecord.PaymentDetailsRecord);

/** What is asked for: one order, one product or everything. */
export type Query = QueryWithRequestAll | QueryWithProductId | QueryWithOrderId;
/** `Query` as it may be given for writing. */
export type QueryInput = QueryInputWithRequestAll | QueryInputWithProductId | QueryInputWithOrderId;
export const Query: ZodType<Query, QueryInput> = /* @__PURE__ */ schemaOf(inQuery.Query);

/** Narrows a query to the time subscribed for, or to the time of payment. */
export type QueryPeriod = QueryPeriodWithPaymentPeriod | QueryPeriodWithAccessPeriod;
/** `QueryPeriod` as it may be given for writing. */
export type QueryPeriodInput = QueryPeriodInputWithPaymentPeriod | QueryPeriodInputWithAccessPeriod;
export const QueryPeriod: ZodType<QueryPeriod, QueryPeriodInput> = /* @__PURE__ */ schemaOf(
  inQuery.QueryPeriod,
);

/** The records that match a query, or why there are none. */
export type QueryReply = QueryReplyWithAcqRecord | QueryReplyWithErrorRecord;
/** `QueryReply` as it may be given for writing. */
export type QueryReplyInput = QueryReplyInputWithAcqRecord | QueryReplyInputWithErrorRecord;
export const QueryReply: ZodType<QueryReply, QueryReplyInput> = /* @__PURE__ */ schemaOf(
  inMessages.QueryReply,
);

/** `<RequestProblem>`. */
export type RequestProblem = {
  /** The attribute `problem`, required. */
  problem: Problem;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `RequestProblem` as it may be given for writing. */
export type RequestProblemInput = {
  /** The attribute `problem`, required. */
  problem: Problem;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const RequestProblem: RecordSchema<RequestProblem, RequestProblemInput> =
  /* @__PURE__ */ schemaOf(inMessages.CoreResponse, 'requestProblem');

type WithRequestProblem = {
  /** Why the whole transaction failed. `<RequestProblem>`, once. */
  requestProblem: RequestProblem;
  queryReply?: never;
};

type WithQueryReply = {
  /** The answer to the query, when the transaction itself was sound. `<QueryReply>`, once. */
  queryReply: QueryReply;
  requestProblem?: never;
};

type CoreResponseFields = {
  /** The version of the protocol that the transaction uses. The attribute `version`, optional. */
  version: string;
  /** The two parties and the transaction. A response repeats its request's exactly. `<DocumentId>`, once. */
  documentId: DocumentId;
  /** What is asked for. A response repeats it whole. `<Query>`, once. */
  query: Query;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CoreResponseWithQueryReply = CoreResponseFields & WithQueryReply;

type CoreResponseWithRequestProblem = CoreResponseFields & WithRequestProblem;

type WithRequestProblemInput = {
  /** Why the whole transaction failed. `<RequestProblem>`, once. */
  requestProblem: RequestProblemInput;
  queryReply?: never;
};

type WithQueryReplyInput = {
  /** The answer to the query, when the transaction itself was sound. `<QueryReply>`, once. */
  queryReply: QueryReplyInput;
  requestProblem?: never;
};

type CoreResponseFieldsInput = {
  /** The version of the protocol that the transaction uses. The attribute `version`, optional. */
  version?: string;
  /** The two parties and the transaction. A response repeats its request's exactly. `<DocumentId>`, once. */
  documentId: DocumentIdInput;
  /** What is asked for. A response repeats it whole. `<Query>`, once. */
  query: QueryInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CoreResponseInputWithQueryReply = CoreResponseFieldsInput & WithQueryReplyInput;

type CoreResponseInputWithRequestProblem = CoreResponseFieldsInput & WithRequestProblemInput;

type WithOrderId = {
  /** Asks for one order, by an agreed identifier such as its purchase order number. `<OrderId>`, once. */
  orderId: string;
  productId?: never;
  requestAll?: never;
};

type WithProductId = {
  /** Asks for all orders of one resource, by an agreed identifier such as its ISSN. `<ProductId>`, once. */
  productId: string;
  orderId?: never;
  requestAll?: never;
};

type WithRequestAll = {
  /** Asks for all orders of all resources. `<RequestAll>`, once. */
  requestAll: true;
  orderId?: never;
  productId?: never;
};

type QueryFields = {
  /** The library whose payments are wanted, as when a consortium asks for a member. `<CustomerId>`, optional. */
  customerId?: string;
  /** Narrows the query in time, which keeps a large answer small. `<Period>`, optional. */
  period?: QueryPeriod;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type QueryWithRequestAll = QueryFields & WithRequestAll;

type QueryWithProductId = QueryFields & WithProductId;

type QueryWithOrderId = QueryFields & WithOrderId;

type QueryFieldsInput = {
  /** The library whose payments are wanted, as when a consortium asks for a member. `<CustomerId>`, optional. */
  customerId?: string;
  /** Narrows the query in time, which keeps a large answer small. `<Period>`, optional. */
  period?: QueryPeriodInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type QueryInputWithRequestAll = QueryFieldsInput & WithRequestAll;

type QueryInputWithProductId = QueryFieldsInput & WithProductId;

type QueryInputWithOrderId = QueryFieldsInput & WithOrderId;

type WithAccessPeriod = {
  /** Asks for the payments that bought access during this time. `<AccessPeriod>`, once. */
  accessPeriod: DateRange;
  paymentPeriod?: never;
};

type WithPaymentPeriod = {
  /** Asks for the payments made during this time, usually a fiscal year. `<PaymentPeriod>`, once. */
  paymentPeriod: DateRange;
  accessPeriod?: never;
};

type QueryPeriodFields = {
  /** Whether payments recur or are made once. Absent means `unknown`. The attribute `payment-type`, optional. */
  paymentType?: PaymentType;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type QueryPeriodWithPaymentPeriod = QueryPeriodFields & WithPaymentPeriod;

type QueryPeriodWithAccessPeriod = QueryPeriodFields & WithAccessPeriod;

type WithAccessPeriodInput = {
  /** Asks for the payments that bought access during this time. `<AccessPeriod>`, once. */
  accessPeriod: DateRangeInput;
  paymentPeriod?: never;
};

type WithPaymentPeriodInput = {
  /** Asks for the payments made during this time, usually a fiscal year. `<PaymentPeriod>`, once. */
  paymentPeriod: DateRangeInput;
  accessPeriod?: never;
};

type QueryPeriodFieldsInput = {
  /** Whether payments recur or are made once. Absent means `unknown`. The attribute `payment-type`, optional. */
  paymentType?: PaymentType;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type QueryPeriodInputWithPaymentPeriod = QueryPeriodFieldsInput & WithPaymentPeriodInput;

type QueryPeriodInputWithAccessPeriod = QueryPeriodFieldsInput & WithAccessPeriodInput;

type WithErrorRecord = {
  /** Why a sound request has no records. `<ErrorRecord>`, once. */
  errorRecord: ErrorRecord;
  acqRecord?: never;
};

type WithAcqRecord = {
  /** The products that match, each with its payments. `<AcqRecord>`, at least once. */
  acqRecord: OneOrMore<AcqRecord>;
  errorRecord?: never;
};

type Rest = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type QueryReplyWithAcqRecord = Rest & WithAcqRecord;

type QueryReplyWithErrorRecord = Rest & WithErrorRecord;

type WithErrorRecordInput = {
  /** Why a sound request has no records. `<ErrorRecord>`, once. */
  errorRecord: ErrorRecordInput;
  acqRecord?: never;
};

type WithAcqRecordInput = {
  /** The products that match, each with its payments. `<AcqRecord>`, at least once. */
  acqRecord: readonly AcqRecordInput[];
  errorRecord?: never;
};

type RestInput = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type QueryReplyInputWithAcqRecord = RestInput & WithAcqRecordInput;

type QueryReplyInputWithErrorRecord = RestInput & WithErrorRecordInput;
