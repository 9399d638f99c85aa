import type { Issue } from '../core/issues.js';
import { ciceroProfileOf } from '../editx/cicero/recognition.js';
import { readAnswer } from '../editx/exchange/client.js';
import { type CiceroOperation, settingsOf } from '../editx/exchange/operations.js';
import type { DecodedMessage } from '../messages.js';
import { responseIn as ncipResponseIn } from '../ncip/exchange/client.js';
import { responseIn as coreResponseIn } from '../niso-core/exchange/client.js';
import type { Answer } from '../transport/http/answer.js';
import type { SoapOperation } from '../transport/soap/client.js';
import { anyMessage } from './reading.js';

/** What is printed of an answer: a message, or else the status and whatever came with it. */
export interface Shown {
  readonly type?: string;
  readonly value?: unknown;
  readonly status?: number;
  readonly issues?: readonly Issue[];
}

/** How a type of message is posted, and how its answer is judged. */
export interface Convention {
  /** Present for a message that travels in SOAP. */
  readonly operation?: SoapOperation;
  read(answer: Answer): Shown;
}

function cicero(name: CiceroOperation, given: SoapOperation): Convention {
  const operation = settingsOf(name, { [name]: given });
  return { operation, read: (answer) => readAnswer(answer, name, operation) };
}

/** Where no standard says what the answer is, any message will do, and so will a bare success. */
function anyAnswer(answer: Answer): Shown {
  const { status, body } = answer.reply;
  if (answer.isSuccess && body.length === 0) return { status };
  const result = anyMessage.safeDecode(body, answer.decodeOptions);
  if (!result.ok) throw answer.unusable(result);
  return { type: result.type, value: result.value, issues: result.issues };
}

export function conventionOf(
  message: DecodedMessage,
  operation: SoapOperation,
  profile: string | undefined,
): Convention {
  switch (message.type) {
    case 'niso-core.Request':
      return {
        operation,
        read(answer): Shown {
          const { type, value, issues } = coreResponseIn(answer, message.value);
          return { type, value, issues };
        },
      };
    case 'editx.LibraryOrder': {
      const isProposal = (profile ?? ciceroProfileOf(message.value))?.endsWith('-proposal');
      return cicero(isProposal ? 'processLibraryOrderProposal' : 'processLibraryOrder', operation);
    }
    case 'editx.LibraryShipNotice':
      return cicero('processLibraryShipNotice', operation);
    case 'editx.PriceQuery':
      return cicero('priceQuery', operation);
    default: {
      const response = `${message.type}Response`;
      const isNcipRequest =
        response.startsWith('ncip') && anyMessage.codecs.some(({ type }) => type === response);
      return { read: isNcipRequest ? (answer) => ncipResponseIn(answer, message.type) : anyAnswer };
    }
  }
}
