import { spawnSync } from 'node:child_process';

type Tasks = Readonly<Record<string, () => unknown>>;

export function median(all: readonly number[]): number {
  return all.toSorted((a, b) => a - b)[all.length >> 1] ?? Number.NaN;
}

/**
 * The milliseconds of each task in each round. The tasks take turns, so that a busy machine slows all
 * alike. With `BENCH_CPU` set it is the time on the processor, which a busy machine changes less.
 */
export function timeRounds(tasks: Tasks, rounds: number, warmUpRounds = 3): Map<string, number[]> {
  const times = new Map<string, number[]>(Object.keys(tasks).map((name) => [name, []]));
  const now = process.env.BENCH_CPU ? cpuMilliseconds : (): number => performance.now();
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const start = now();
      task();
      if (round >= 0) times.get(name)?.push(now() - start);
    }
  }
  return times;
}

/** The median milliseconds of each task. */
export function inTurns(tasks: Tasks, rounds: number, warmUpRounds?: number): Map<string, number> {
  const times = timeRounds(tasks, rounds, warmUpRounds);
  return new Map([...times].map(([name, all]) => [name, median(all)]));
}

export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Runs Node, and returns what it printed and how many seconds it took. Throws if it fails. */
export function runNode(...args: string[]): { output: string; seconds: number } {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`node ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return { output: stdout.trim(), seconds: (performance.now() - start) / 1000 };
}

export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  console.log(
    [`\n${title}\n`, line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n'),
  );
}

/** Marks the run as failed when a figure misses its target, and says so in the table. */
export function against(target: string, isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? target : `${target}: MISSED`;
}

export function peakMegabytes(): string {
  return `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`;
}
