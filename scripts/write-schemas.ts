import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { schemaFiles } from './schema-files.js';

const files = schemaFiles();
rmSync('schemas', { recursive: true, force: true });
mkdirSync('schemas');
for (const [name, text] of files) writeFileSync(`schemas/${name}`, text);
