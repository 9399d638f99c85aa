import { config } from 'zod';

// Otherwise zod tries `eval` while bibwire loads, and the browser reports that it was refused.
config({ jitless: true });
void import('./main.js');
