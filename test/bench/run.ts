import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

// Each `<name>.bench.ts` here exports `run(args)`, which prints its figures and says whether its targets were met.
const SUFFIX = '.bench.ts';
const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const [name, ...args] = process.argv.slice(2);

if (name && !all.includes(name)) {
  console.error(`There is no benchmark called "${name}". Choose from: ${all.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const each of name ? [name] : all) {
  const { run } = await import(`./${each}${SUFFIX}`);
  if (!(await run(args))) process.exitCode = 1;
}
