// The two lists of rules are snapshots: `npm run generate` rewrites them.
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import schema from '../../media/stl-lens.schema.json';
import manifest from '../../package.json';
import { PROJECT_ROOT } from '../../scripts/support/folders';
import { SIMULATOR_COMMANDS } from '../../src/protocol/panel';
import { EDITOR_COMMANDS } from '../../src/protocol/server';
import { RULES } from '../../src/rules';

const ruleProperties = Object.fromEntries(
  RULES.map(({ id, summary, severity }) => [
    id,
    { type: 'string', enum: ['error', 'warning', 'info', 'hint', 'off'], default: severity, description: summary },
  ]),
);

async function expectFileToHold(name: string, content: object): Promise<void> {
  const filepath = path.join(PROJECT_ROOT, name);
  const text = await format(JSON.stringify(content, null, 2), { ...(await resolveConfig(filepath)), filepath });
  await expect(text, `Run "npm run generate" to update ${name}.`).toMatchFileSnapshot(filepath);
}

describe('the manifest', () => {
  it('has a setting for every rule', async () => {
    const expected = structuredClone(manifest);
    Object.assign(expected.contributes.configuration.properties['stlLens.rules'], { properties: ruleProperties });
    await expectFileToHold('package.json', expected);
  });

  it('points to a schema of the project file that has every rule', async () => {
    const expected = structuredClone(schema);
    Object.assign(expected.properties.rules, { properties: ruleProperties });
    await expectFileToHold(manifest.contributes.jsonValidation[0]?.url ?? '', expected);
  });

  it('declares the commands that people can run, and puts only those in menus', () => {
    const declared = manifest.contributes.commands.map(({ command }) => command);
    const { chooseFields: _needsArguments, ...editorCommands } = EDITOR_COMMANDS;
    expect(declared).toEqual(
      expect.arrayContaining([...Object.values(editorCommands), ...Object.values(SIMULATOR_COMMANDS)]),
    );
    const inMenus = Object.values(manifest.contributes.menus).flatMap((items) => items.map(({ command }) => command));
    expect(declared).toEqual(expect.arrayContaining(inMenus));
  });
});
