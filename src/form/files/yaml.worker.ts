import { answerMessages } from '../../lib/answer-messages';
import { parseYaml } from './parse-yaml';

answerMessages(self, parseYaml);
