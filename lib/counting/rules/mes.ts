export { mesByReference as mes } from '../reference/mes';
