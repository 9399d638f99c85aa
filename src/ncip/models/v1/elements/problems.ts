import {
  choice,
  type Kept,
  type Model,
  maybe,
  one,
  oneOrMore,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, SchemeValuePair, text } from './values.js';

/** The element that was not understood. It may name a child in turn, or quote its value. */
export type MessagingErrorElement = Kept & { elementName: string } & (
    | { messagingErrorElement?: MessagingErrorElement; messagingErrorValue?: never }
    | { messagingErrorElement?: never; messagingErrorValue?: string }
  );
const MessagingErrorElement: Model<MessagingErrorElement> = sequence(
  { elementName: one('ElementName', identifier) },
  maybe(
    choice(
      { messagingErrorElement: one('MessagingErrorElement', () => MessagingErrorElement) },
      { messagingErrorValue: one('MessagingErrorValue', text) },
    ),
  ),
);

const messagingError = sequence({
  messagingErrorType: one('MessagingErrorType', SchemeValuePair),
  messagingErrorElement: one('MessagingErrorElement', MessagingErrorElement),
});
/** Why a message was not understood. */
export interface MessagingError extends Value<typeof messagingError> {}
export const MessagingError: Model<MessagingError> = messagingError;

/** The element that could not be acted on. It may name a child in turn, or quote its value. */
export type ProcessingErrorElement = Kept & { elementName: string } & (
    | { processingErrorElement?: ProcessingErrorElement; processingErrorValue?: never }
    | { processingErrorElement?: never; processingErrorValue?: string }
  );
const ProcessingErrorElement: Model<ProcessingErrorElement> = sequence(
  { elementName: one('ElementName', identifier) },
  maybe(
    choice(
      { processingErrorElement: one('ProcessingErrorElement', () => ProcessingErrorElement) },
      { processingErrorValue: one('ProcessingErrorValue', text) },
    ),
  ),
);

const processingError = sequence({
  processingErrorType: one('ProcessingErrorType', SchemeValuePair),
  processingErrorElement: one('ProcessingErrorElement', ProcessingErrorElement),
});
/** Why a message that was understood could not be acted on. */
export interface ProcessingError extends Value<typeof processingError> {}
const ProcessingError: Model<ProcessingError> = processingError;

const problem = choice(
  { messagingError: oneOrMore('MessagingError', MessagingError) },
  { processingError: oneOrMore('ProcessingError', ProcessingError) },
);
/** Why a service failed: errors of one kind or the other, never both. */
export type Problem = Value<typeof problem>;
export const Problem: Model<Problem> = problem;
