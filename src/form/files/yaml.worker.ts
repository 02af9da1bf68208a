import { answerMessages } from '../../lib/answer-messages';
import { parseRequest } from './parse-request';

answerMessages(self, parseRequest);
