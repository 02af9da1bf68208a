import { answerMessages } from '../workers/answer-messages';
import { createCheckHandler } from './create-check-handler';

answerMessages(self, createCheckHandler());
