// Measures one contender on one workload, and prints the figure.
'use strict';

const contenders = require('./contenders');
const workloads = require('./workloads');

const [workloadName, name] = process.argv.slice(2);
const workload = workloads[workloadName];

workload.run(contenders[workload.job][name], name).then(console.log, (error) => {
  console.error(error);
  process.exit(1);
});
