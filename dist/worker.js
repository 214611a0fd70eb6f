require('./bundle.js').loadWorker().then(({ run }) => run(process.argv[1], process.argv[2]));
