import { answerMessages, reportWrongPolicy } from '../../lib/worker';
import { createCheckHandler } from './create-checker';

reportWrongPolicy();
answerMessages(self, createCheckHandler());
