// A library that answers an INN-Reach broker, and any other caller of NCIP 1 or 2.
//
//   PORT=8080 npm run example:ncip-responder
//   node dist/cli.js send http://127.0.0.1:8080 fixtures/ncip1/valid/dcb-lookup-user.xml
//
// A broker demands HTTPS: name the PEM files of a key and its certificate in TLS_KEY and TLS_CERT.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { createCirculationResponder } from 'bibwire/ncip';
import { toNodeListener } from 'bibwire/transport';
import { library } from './library.js';

const { PORT, TLS_KEY = '', TLS_CERT = '' } = process.env;
const responder = createCirculationResponder(library, {
  agency: 'lend1',
  // A broker is known by the address of its list of agencies, and is held to its profile.
  optionsFor: ({ agencyId }) =>
    agencyId?.scheme?.includes('/IRCIRCD?') ? { decodeOptions: { profile: 'inn-reach-dcb' } } : {},
});
const listener = toNodeListener(responder);

const isSecure = Boolean(TLS_KEY || TLS_CERT);
const server = isSecure
  ? createSecureServer({ key: readFileSync(TLS_KEY), cert: readFileSync(TLS_CERT) }, listener)
  : createServer(listener);
server.listen(Number(PORT || 8080), '127.0.0.1', () => {
  const address = server.address();
  const port = typeof address === 'object' ? address?.port : PORT;
  console.log(`Listening on ${isSecure ? 'https' : 'http'}://127.0.0.1:${port}`);
});
