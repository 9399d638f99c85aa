// A library that lends and borrows through an INN-Reach broker, at http://127.0.0.1:$PORT.
//
//   PORT=8080 npm run example:ncip-responder
//   node dist/cli.js send http://127.0.0.1:8080 fixtures/ncip1/valid/dcb-lookup-user.xml
import { createServer } from 'node:http';
import { createNcipResponder } from 'bibwire/ncip';
import { toNodeListener } from 'bibwire/transport';
import { borrowing } from './borrowing.js';
import { lending } from './lending.js';
import { openLibrary } from './library.js';

const library = openLibrary();
const responder = createNcipResponder(
  { ...lending(library), ...borrowing(library) },
  // A request that lacks what the profile requires is refused before a handler sees it.
  { decodeOptions: { profile: 'inn-reach-dcb' } },
);

const server = createServer(toNodeListener(responder));
server.listen(Number(process.env.PORT || 8080), '127.0.0.1', () => {
  const address = server.address();
  if (typeof address === 'object') console.log(`Listening on http://127.0.0.1:${address?.port}`);
});
