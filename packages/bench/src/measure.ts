import { CLIENTS } from './clients.ts';
import { WORKLOADS } from './workloads.ts';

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

process.on('message', async (ms: number) => process.send?.(await rateOver(ms)));
process.on('disconnect', () => process.exit());
process.send?.('ready');
