export { accumulate } from './accumulate';
export { measure } from './measure';
export { expand, restrict } from './transfer';
export { place } from './points';
