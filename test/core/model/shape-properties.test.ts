import { describeProperties } from '../../support/properties.js';
import { shapes } from '../../support/shapes.js';

describeProperties(shapes);
