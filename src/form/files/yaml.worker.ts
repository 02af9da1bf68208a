import { answerMessages } from '../../lib/worker';
import { parseYaml } from './parse-yaml';

answerMessages(self, parseYaml);
