import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../components/controls';
import type { Action, ContainerChoice, Entry, FormField } from '../worker/jobs';

interface FieldFormProps {
  readonly form: NonNullable<ContainerChoice['form']>;
  readonly actions: readonly Action[];
  readonly onAdd: (entry: Entry) => void;
}

/** One input for each field of the element, and one button for each thing that the container can do. */
export function FieldForm({ form, actions, onAdd }: FieldFormProps): JSX.Element {
  const fields = [...form.key, ...form.mapped];
  const [texts, setTexts] = useState<ReadonlyMap<number, string>>(new Map());
  const perform = (action: Action | undefined): void => {
    const given = fields.map((field, index) => texts.get(index) ?? field.options?.[0] ?? '');
    if (action) onAdd({ kind: 'form', action: action.name, texts: given });
  };
  return (
    <div class="field-form" role="group" aria-label="Fields">
      <div
        class="fields"
        onKeyDown={(event) => event.key === 'Enter' && event.target instanceof HTMLInputElement && perform(actions[0])}
      >
        {fields.map((field, index) => (
          <label>
            <code title={field.label}>{field.label}</code>
            <FieldInput
              field={field}
              text={texts.get(index)}
              onChange={(text) => setTexts(new Map(texts).set(index, text))}
            />
          </label>
        ))}
      </div>
      <div class="actions">
        {actions.map((action, index) => (
          <Button look={index === 0 ? 'primary' : 'secondary'} onPress={() => perform(action)}>
            {action.name}
          </Button>
        ))}
      </div>
    </div>
  );
}

interface FieldInputProps {
  readonly field: FormField;
  readonly text: string | undefined;
  readonly onChange: (text: string) => void;
}

function FieldInput({ field: { options, type }, text, onChange }: FieldInputProps): JSX.Element {
  if (!options) {
    return (
      <input
        type="text"
        placeholder={type}
        spellcheck={false}
        value={text ?? ''}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    );
  }
  return (
    <select value={text ?? options[0]} onChange={(event) => onChange(event.currentTarget.value)}>
      {options.map((option) => (
        <option>{option}</option>
      ))}
    </select>
  );
}
