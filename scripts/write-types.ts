import { writeFileSync } from 'node:fs';
import { typeFiles } from './types/files.js';

for (const [path, text] of await typeFiles()) writeFileSync(path, text);
