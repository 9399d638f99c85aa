// Writes the playground to a folder, for any static host.
//
//   npm run playground:build -- FOLDER
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';

const [, , folder] = process.argv;
if (!folder) {
  console.error('Name the folder to write, as in: npm run playground:build -- ../site');
  process.exit(2);
}

const { html, licences } = await bundle();
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'index.html'), html);
writeFileSync(join(folder, 'licences.txt'), licences);
console.log(`Wrote index.html and licences.txt to ${folder}`);
