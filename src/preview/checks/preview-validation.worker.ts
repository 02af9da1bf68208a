import { answerMessages } from '../../lib/answer-messages';
import { inspect } from './inspect';

// Ajv runs here, and servers allow that only in a script with "validation.worker" in its name.
answerMessages(self, inspect);
