import { answerMessages } from '../../lib/answer-messages';
import { createCheckHandler } from './create-check-handler';

answerMessages(self, createCheckHandler());
