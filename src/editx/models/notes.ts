import { one, oneOrMore, sequence } from '../../core/model/index.js';
import { type CodeList, openCodes, textOrMarkup } from '../../core/values/index.js';

// Partners agree on what these two kinds of code mean.

const messageTypes: CodeList = openCodes('editx-message-type', [], {
  pattern: '0[1-9]|[1-9][0-9]',
  expected: 'two digits from 01 to 99',
  example: '01',
});

export const predefinedMessages: CodeList = openCodes('editx-predefined-message', [], {
  pattern: '[0-9]{2}',
  expected: 'two digits',
  example: '07',
});

const typed = { messageType: one('MessageType', messageTypes) };

/** A note on a document or a line. XML in it, escaped or not, is read as text. */
export const Message = sequence(typed, { messageLine: oneOrMore('MessageLine', textOrMarkup) });

/** A note on copies. Suppliers put MARCXML in it, escaped or not; either is read as text. */
export const CopyMessage = sequence(typed, { messageLine: one('MessageLine', textOrMarkup) });
