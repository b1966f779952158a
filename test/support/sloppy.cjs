// A function that is not strict, which the compiler cannot make.
module.exports = function () {
  return function (callback) {
    callback();
  };
};
