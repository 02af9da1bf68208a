// Loaded into the measured server: on SIGUSR2 it collects garbage and prints what is left.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

process.on('SIGUSR2', () => {
  collect();
  // Buffers and finalised responses are freed only after a first collection.
  setTimeout(() => {
    collect();
    console.log(`memory ${JSON.stringify(process.memoryUsage())}`);
  }, 200);
});
