import { standards } from '../src/standards.js';
import { describeProperties } from './support/properties.js';

describeProperties(standards);
