export type {
  FlatAmount,
  FlatAuthentication,
  FlatConflicts,
  FlatFee,
  FlatHeader,
  FlatItem,
  FlatItemDetails,
  FlatLoanPeriod,
  FlatLogin,
  FlatPatron,
  FlatPickup,
  FlatRecord,
  FlatRequestId,
  FlatRequestKind,
  FlatUser,
  PatronLoan,
  PatronRequest,
} from '../flat/fields.js';
export type * from './answers.js';
export type { CirculationClient } from './client.js';
export { createCirculationClient } from './client.js';
export type { CirculationFault, CirculationProblemType, CirculationRefusal } from './faults.js';
export type * from './handlers.js';
export type {
  CirculationDefaults,
  CirculationPartner,
  CirculationPartnerName,
} from './partners.js';
export { circulationPartners } from './partners.js';
export type * from './requests.js';
export type { CirculationResponderOptions } from './responder.js';
export { createCirculationResponder } from './responder.js';
export type * from './results.js';
export type { CirculationAgency } from './serve.js';
export type { CirculationClientOptions } from './settings.js';
