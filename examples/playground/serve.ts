// A page that checks a message in the browser. See docs/playground.md.
//
//   PORT=8080 npm run playground
import { createServer } from 'node:http';
import { bundle } from './bundle.js';

const port = Number(process.env.PORT || 8080);
const { html } = await bundle();

const server = createServer(({ url }, response) => {
  if (url?.split('?')[0] !== '/') response.writeHead(404).end('The page is at /.');
  else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
});
server.on('error', ({ message }) => {
  console.error(`${message}\nName another port, as in: PORT=8081 npm run playground`);
  process.exitCode = 1;
});
server.listen(port, '127.0.0.1', () => {
  const address = server.address();
  const actual = typeof address === 'object' ? address?.port : port;
  console.log(`The playground is at http://127.0.0.1:${actual}/`);
});
