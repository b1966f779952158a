// The three ways to reach promisify, each with what the host's own function gets wrong if it is
// that.
import { hostIsSound, isDeno, isNode, nodeAtLeast } from './runtime';

const before = (version, reason) =>
  (!isNode || !nodeAtLeast(version)) && `it is this host's own, which ${reason}`;

export const ownPollutionLimit =
  "it is the host's own, which throws once Object.prototype has a `get`";
const utilLimits = !hostIsSound
  ? {}
  : {
      callsByMethod:
        !nodeAtLeast('15.7') && "it is this host's own, which uses the original's `call`",
      messages: before('24.24', 'words some errors differently'),
      pollution: ownPollutionLimit,
      readv: isNode && before('14.5', 'may leave it untagged'),
      writev: isDeno && "it is Deno's own, which leaves it untagged",
      question: isNode && before(16, 'may leave it untagged'),
      connect: isNode && before('22.4', 'may let the error go uncaught'),
    };

export function promisifySubjects(prefix) {
  const index = require('../..');
  const namesKey = index.customPromisifyArgs;
  return [
    { name: `${prefix}, index`, promisify: index, namesKey, limits: {} },
    {
      name: `${prefix}, implementation`,
      promisify: require('../../implementation'),
      namesKey,
      limits: {},
    },
    {
      name: `${prefix}, util.promisify`,
      promisify: require('util').promisify,
      namesKey,
      limits: utilLimits,
    },
  ];
}
