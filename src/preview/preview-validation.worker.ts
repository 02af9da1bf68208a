import { inspect } from '../form/inspect';
import { answerMessages, reportWrongPolicy } from '../lib/worker';

// Ajv needs `eval`, which the CSP allows only in a script with "validation.worker" in its name.
reportWrongPolicy();
answerMessages(self, inspect);
