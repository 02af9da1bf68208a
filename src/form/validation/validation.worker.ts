import { answerMessages } from '../../lib/answer-messages';
import { createCheckHandler } from './create-checker';

answerMessages(self, createCheckHandler());
