import { coreResponse, requestAll } from '../../src/niso-core/index.js';
import { fixtureText } from '../support/outcomes.js';

export const ledger =
  coreResponse.decode(fixtureText('niso-core/valid/response-every-element.xml')).value.queryReply
    ?.acqRecord ?? [];

export const everything = requestAll({
  requester: 'erm.example.org',
  responder: 'ils.example.org',
  transactionId: 41,
});
