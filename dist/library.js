const { loadLibrary } = require('./bundle.js');

exports.review = async (...args) => (await loadLibrary()).review(...args);
exports.validateFile = async (...args) => (await loadLibrary()).validateFile(...args);
exports.validateText = async (...args) => (await loadLibrary()).validateText(...args);
