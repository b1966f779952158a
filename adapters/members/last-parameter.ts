// Reads a function's last parameter from its source. A minifier changes that, so it may be the
// ground for a refusal, and for nothing else.
import { sourceText } from '../../helpers/language/built-ins';
import type { Callable } from '../../types/functions';

export interface Parameter {
  /** It is empty for a pattern, and for a rest parameter. */
  name: string;
  index: number;
}

const comment = /\/\/.*|\/\*[^]*?\*\//;
const quoted = /(["'`])(?:\\[^]|[^\\])*?\1/;
const regExp = /[=(,:]\s*\/(?![*/])(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\//;

/** The parts of a source whose brackets and commas mean nothing. */
const opaque = new RegExp([comment.source, quoted.source, regExp.source].join('|'), 'g');

function codeOf(fn: Callable): string {
  try {
    // A RegExp is known by the sign before it, which stays.
    return sourceText(fn).replace(opaque, (part) => (/^[=(,:]/.test(part) ? part[0] : ' '));
  } catch {
    // Node 9 and older refuse to give the source of a `Proxy`.
    return '';
  }
}

/** The text of each parameter in the first round brackets that no others enclose. */
function parametersIn(code: string): string[] {
  let texts: string[] = [];
  let depth = 0;
  for (let index = 0; index < code.length; index++) {
    const sign = code[index];
    depth += Number(/[([{]/.test(sign)) - Number(/[)\]}]/.test(sign));
    if (depth === 0 && sign === ')') {
      break;
    } else if (depth === 0) {
      // The function's name, which may be computed.
      texts = [];
    } else if (texts.length === 0 || (depth === 1 && sign === ',')) {
      texts.push('');
    } else {
      texts[texts.length - 1] += sign;
    }
  }
  return texts.filter((text) => /\S/.test(text));
}

export function lastParameterOf(fn: Callable): Parameter {
  const code = codeOf(fn).replace(/^async\s+([\w$]+)\s*=>/, 'async ($1)');
  const texts = parametersIn(code);
  const index = texts.length - 1;
  const [name] = /^[^\s=.[{]*/.exec((texts[index] || '').trim())!;
  return { name, index };
}
