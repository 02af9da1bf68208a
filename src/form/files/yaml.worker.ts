import { answerMessages } from '../workers/answer-messages';
import { parseRequest } from './parse-request';

answerMessages(self, parseRequest);
