// The promise form of readline's `question`.
import type { Callable } from '../../types/functions';
import { codedError } from '../errors/coded';
import { call, NativeError } from '../language/built-ins';
import { peek } from '../language/peek';
import { followingStub } from './follow-stub';
import type { MakeForm } from './node-forms';
import { abortable } from './signal';

/** No public method takes a question back, but each release with this form has the two fields. */
interface Reader {
  question: unknown;
  closed?: boolean;
  terminal: boolean;
  output?: { write: (text: string) => void } | null;
  _questionCallback?: unknown;
  _oldPrompt: string;
  setPrompt: (prompt: string) => void;
  clearLine: () => void;
}

function takeBack(reader: Reader): void {
  reader._questionCallback = null;
  reader.setPrompt(reader._oldPrompt);
  // Before Node 14, `clearLine` throws where there is no terminal.
  if (reader.terminal) {
    reader.clearLine();
  } else {
    reader.output?.write('\r\n');
  }
}

/** Node 0.8 leaves the line's end on the answer. */
function withoutLineEnd(answer: unknown): unknown {
  return typeof answer === 'string' ? answer.replace(/\r?\n$/, '') : answer;
}

/** `takesOptions`: whether the host's `question` has them before its callback. */
export function questionForm(takesOptions: boolean): MakeForm {
  return (original, PromiseType, isStandIn) => {
    const askInPlace = followingStub(original);

    return function question(this: Reader, query: unknown, options: unknown) {
      const signal = (peek(options, ['signal']) || undefined) as AbortSignal | undefined;

      return abortable(PromiseType, signal, (finish, fail) => {
        const callback = (answer: unknown): void => finish(withoutLineEnd(answer));
        const ask = (fn: Callable): unknown => {
          if (fn === original && this.closed) {
            throw codedError('ERR_USE_AFTER_CLOSE', 'readline was closed', ask, NativeError);
          }
          // The host gets no signal: it would cancel a later question too.
          const wantsOptions = takesOptions || fn.length > 2;
          return wantsOptions
            ? call(fn, this, query, {}, callback)
            : call(fn, this, query, callback);
        };

        const earlier = this._questionCallback;
        askInPlace(isStandIn ? original : this.question, ask, finish, fail);
        const pending = this._questionCallback;
        return () => {
          const isOursWaiting =
            !!pending && pending !== earlier && pending === this._questionCallback;
          if (isOursWaiting) {
            takeBack(this);
          }
        };
      });
    };
  };
}
