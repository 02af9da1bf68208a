// The form's component tests share their modules, so a hook that a support module added would serve one file only.
import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

afterEach(cleanup);
