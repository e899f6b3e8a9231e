import { CLIENTS } from './clients.ts';
import { WORKLOADS } from './workloads.ts';

// The slower clients make about 1,000 requests a second, and need a few thousand to be fully compiled.
const WARM_UP_MS = 4000;
const MEASURE_MS = 2000;

const [name = '', workloadName = '', baseUrl = ''] = process.argv.slice(2);
const client = await CLIENTS[name]?.(baseUrl);
const workload = WORKLOADS[workloadName];
if (!client || !workload) throw new Error(`No client "${name}" or no workload "${workloadName}"`);

/** Requests a second, with the workload's number in flight for about this long. */
const rateOver = async (ms: number): Promise<number> => {
  const start = performance.now();
  let count = 0;
  const lane = async (): Promise<void> => {
    for (; performance.now() - start < ms; count++) {
      if (!(await workload.run(client))) throw new Error(`${name} got a wrong answer`);
    }
  };
  await Promise.all(Array.from({ length: workload.inFlight }, lane));
  return (count / (performance.now() - start)) * 1000;
};

await rateOver(WARM_UP_MS);
process.send?.(await rateOver(MEASURE_MS), () => process.exit());
