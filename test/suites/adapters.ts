// The behaviour of the adapters on any runtime.
import './adapter-options';
import './dual';
import './in-place';
import './promisify-all';
import './promisify-all-again';
import './promisify-all-async';
import './promisify-all-clients';
import './promisify-all-heirs';
import './promisify-all-keys';
import './promisify-all-names';
import './promisify-all-spies';
import './promisify-all-stubs';
import './promisify-all-written';
import './promisify-with';
