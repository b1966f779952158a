// The forms that only an old Node uses. A current Node's own serve every entry point, so here ours
// are reached by their files.
import { coreSuite } from '../suites/promisify-core';
import { ownFormSuite, questionSuite } from '../suites/promisify-question';

const { exec, execFile } = require('child_process');
const fs = require('fs');
const { prototype } = require('readline').Interface;
const index = require('../..');
const forms = require('../../helpers/forms/node-forms');
const { questionForm } = require('../../helpers/forms/question-form');

const originals = [fs.exists, prototype.question];

function subjectWith(takesOptions) {
  function promisify(fn) {
    const makeForm = new Map([
      [exec, forms.childProcessForm('exec')],
      [execFile, forms.childProcessForm('execFile')],
      [fs.exists, forms.existsForm],
      [fs.write, forms.writeForm],
      [require('http2').connect, forms.connectForm],
      [prototype.question, questionForm(takesOptions)],
    ]).get(fn);
    return makeForm ? makeForm(fn, Promise, !originals.includes(fn)) : index(fn);
  }
  const limits = { lookUp: 'these forms are not looked up' };
  return { name: 'our forms', promisify, namesKey: index.customPromisifyArgs, limits };
}

coreSuite(subjectWith(true));
for (const subject of [subjectWith(true), subjectWith(false)]) {
  questionSuite(subject);
  ownFormSuite(subject, {});
}
