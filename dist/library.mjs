export { review, validateFile, validateText } from './library.js';
