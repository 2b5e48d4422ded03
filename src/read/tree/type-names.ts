export { typeNamed } from '../../values/type-names.js';
