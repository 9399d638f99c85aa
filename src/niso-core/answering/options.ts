import type { DecodeOptions, EncodeOptions, Mode, WholeMode } from '../../core/codec/index.js';
import type { Issue } from '../../core/issues.js';
import type { CoreRequest, DocumentId } from '../types.js';

/** How a responder decides. Each hook that is left out allows everything. */
export interface ResponderOptions<M extends Mode = WholeMode> {
  /** The names that this responder answers to. Another gets `unknown-responder`. */
  readonly responder?: string | readonly string[];
  /** The versions spoken, its own first. Default: the three that the text uses for its one schema. */
  readonly versions?: readonly string[];
  /** False gives `unknown-requester`. */
  readonly knowsRequester?: (requester: string) => boolean | Promise<boolean>;
  /** False gives `service-refused`. */
  readonly servesRequester?: (requester: string) => boolean | Promise<boolean>;
  /** True gives `transaction-id-problem`. */
  readonly isTransactionActive?: (documentId: DocumentId) => boolean | Promise<boolean>;
  /**
   * Who may see which customer. A query that names a forbidden one gets `service-refused`; from any
   * other, that customer's records are withheld. A record without a customer gives `undefined`.
   */
  readonly maySeeCustomer?: (
    requester: string,
    customerId: string | undefined,
  ) => boolean | Promise<boolean>;
  /**
   * For a source that filters for itself: whether an order exists, as far as this requester may
   * know. It is asked when no record had the order. True gives `record-not-available` in place of
   * `unknown-order-id`.
   */
  readonly knowsOrder?: (orderId: string, request: CoreRequest) => boolean | Promise<boolean>;
  /** As `knowsOrder`, for a product and `unknown-product-id`. */
  readonly knowsProduct?: (productId: string, request: CoreRequest) => boolean | Promise<boolean>;
  /** Is given the cause of a `system-problem`, which the requester is not told. Default `console.error`. */
  readonly onError?: (error: unknown) => void;
  /**
   * Is given each part of an answer that fits only one of Appendix A and the data dictionary.
   * Default: the first of each kind in an answer goes to `console.warn`.
   */
  readonly onWarning?: (issue: Issue) => void;
  /** How a request that comes as a document is read. An incomplete one is refused in every mode. */
  readonly decodeOptions?: DecodeOptions<never, M>;
  /** How `respondWithXml` and the handler write. Its `namespace` outranks that of the request. */
  readonly encodeOptions?: EncodeOptions;
}
