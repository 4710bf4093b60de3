import { testFastStateContract } from '../../../test/harness/fast-state-contract.js';
import { MemoryFastState } from './memory.js';

testFastStateContract(() => new MemoryFastState());
