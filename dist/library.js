import { loadLibrary } from './bundle.js';

export const { review, validateFile, validateText } = await loadLibrary();
