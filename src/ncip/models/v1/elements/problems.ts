import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
} from '../../../../core/model/index.js';
import { identifier, SchemeValuePair, text } from './values.js';

/** The element that was not understood. It may name a child in turn, or quote its value. */
export const MessagingErrorElement = sequence(
  { elementName: one('ElementName', identifier) },
  choice(
    {
      messagingErrorElement: optional('MessagingErrorElement', (): Model => MessagingErrorElement),
    },
    { messagingErrorValue: optional('MessagingErrorValue', text) },
  ),
);

/** Why a message was not understood. */
export const MessagingError = sequence({
  messagingErrorType: one('MessagingErrorType', SchemeValuePair),
  messagingErrorElement: one('MessagingErrorElement', MessagingErrorElement),
});

/** The element that could not be acted on. It may name a child in turn, or quote its value. */
export const ProcessingErrorElement = sequence(
  { elementName: one('ElementName', identifier) },
  choice(
    {
      processingErrorElement: optional(
        'ProcessingErrorElement',
        (): Model => ProcessingErrorElement,
      ),
    },
    { processingErrorValue: optional('ProcessingErrorValue', text) },
  ),
);

/** Why a message that was understood could not be acted on. */
export const ProcessingError = sequence({
  processingErrorType: one('ProcessingErrorType', SchemeValuePair),
  processingErrorElement: one('ProcessingErrorElement', ProcessingErrorElement),
});

/** Why a service failed: errors of one kind or the other, never both. */
export const Problem = choice(
  { messagingError: oneOrMore('MessagingError', MessagingError) },
  { processingError: oneOrMore('ProcessingError', ProcessingError) },
);
