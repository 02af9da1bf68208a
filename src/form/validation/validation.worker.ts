import { answerMessages } from '../../lib/answer-messages';
import { reportWrongPolicy } from '../../lib/report-wrong-policy';
import { createCheckHandler } from './create-checker';

reportWrongPolicy();
answerMessages(self, createCheckHandler());
