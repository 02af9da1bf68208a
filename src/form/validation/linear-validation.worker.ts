import { answerMessages } from '../../lib/answer-messages';
import { reportWrongPolicy } from '../../lib/report-wrong-policy';
import { testWithRe2 } from '../schema/linear-patterns';
import { setPatternEngine } from '../schema/patterns';
import { createCheckHandler } from './create-checker';

// A validation worker may import nothing at run time, so the regex engine comes in a script of its own.
setPatternEngine(testWithRe2);
reportWrongPolicy();
answerMessages(self, createCheckHandler());
