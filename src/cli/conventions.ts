import type { Mode } from '../core/codec/index.js';
import type { Issue } from '../core/issues.js';
import { ciceroProfileOf } from '../editx/cicero/recognition.js';
import { readAnswer } from '../editx/exchange/client.js';
import { type CiceroOperation, settingsOf } from '../editx/exchange/operations.js';
import type { PriceQuery } from '../editx/types.js';
import { responseIn as confirmationIn } from '../iso18626/exchange/client.js';
import type { DecodedMessage } from '../messages.js';
import { responseIn as ncipResponseIn } from '../ncip/exchange/responses.js';
import { responseIn as coreResponseIn } from '../niso-core/exchange/responses.js';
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
  /** How the answer is read unless the command says. Default `tolerant`. */
  readonly mode?: Mode;
  read(answer: Answer<Mode>): Shown;
}

function cicero(name: CiceroOperation, given: SoapOperation, query?: PriceQuery): Convention {
  const operation = settingsOf(name, { [name]: given });
  return { operation, read: (answer) => readAnswer(answer, name, operation, query) };
}

/** Where no standard says what the answer is, any message will do, and so will a bare success. */
function anyAnswer(answer: Answer<Mode>): Shown {
  const { status, body } = answer.reply;
  if (answer.isSuccess && body.length === 0) return { status };
  const result = answer.decode(anyMessage);
  if (!result.ok) throw answer.unusable(result);
  if (!answer.isSuccess) answer.log.refuse(`HTTP ${status}`);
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
      return cicero('priceQuery', operation, message.value);
    case 'iso18626.Request':
    case 'iso18626.SupplyingAgencyMessage':
    case 'iso18626.RequestingAgencyMessage': {
      const id = message.value.header.requestingAgencyRequestId;
      return {
        mode: 'lenient',
        read(answer): Shown {
          const { type, value, issues } = confirmationIn(answer, message.type, id);
          return { type, value, issues };
        },
      };
    }
    default: {
      const response = `${message.type}Response`;
      const isNcipRequest =
        response.startsWith('ncip') && anyMessage.codecs.some(({ type }) => type === response);
      if (!isNcipRequest) return { read: anyAnswer };
      return { read: (answer) => ncipResponseIn(answer, message.type, { request: message.value }) };
    }
  }
}
