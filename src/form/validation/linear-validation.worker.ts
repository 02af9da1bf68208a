import { answerMessages, reportWrongPolicy } from '../../lib/worker';
import { testWithRe2 } from '../schema/linear-patterns';
import { setPatternEngine } from '../schema/patterns';
import { createCheckHandler } from './create-checker';

// A validation worker's policy forbids imports at run time, so RE2 is bundled into this second worker.
setPatternEngine(testWithRe2);
reportWrongPolicy();
answerMessages(self, createCheckHandler());
