import { inspect } from '../form/inspect';
import { answerMessages } from '../lib/answer-messages';
import { reportWrongPolicy } from '../lib/report-wrong-policy';

// Ajv needs `eval`, which the CSP allows only in a script with "validation.worker" in its name.
reportWrongPolicy();
answerMessages(self, inspect);
