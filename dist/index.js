require('./bundle.js').loadAction().then(({ run }) => run());
