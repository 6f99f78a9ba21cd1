/**
 * Says whether a suite that needs something of the machine can run. A lack is announced on a developer's machine and
 * is an error in CI, so that a green run there means that every suite ran.
 */
export function isAvailable(present: boolean, requirement: string, remedy: string): boolean {
  if (present) return true;
  const message = `Tests that need ${requirement} cannot run. ${remedy}`;
  if (process.env.CI) throw new Error(message);
  // Written directly, as vitest hides the console of a file in which every test is skipped.
  process.stderr.write(`\n!!! SKIPPED: ${message}\n\n`);
  return false;
}
