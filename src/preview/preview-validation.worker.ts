import { inspect } from '../form/inspect';
import { answerMessages } from '../lib/answer-messages';

// Ajv runs here, and servers allow that only in a script with "validation.worker" in its name.
answerMessages(self, inspect);
