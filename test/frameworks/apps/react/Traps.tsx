import { useState } from 'react';

/** What the guide says of React's ways. */
export function Traps() {
  const [heard, setHeard] = useState<string[]>([]);
  const [digits, setDigits] = useState('');
  const hear = (what: string) => setHeard((before) => [...before, what]);
  // The typings refuse this name.
  const silent = { onInvalid: () => hear('onInvalid'), onSelect: () => hear('onSelect') };

  return (
    <>
      <form action={(data) => hear(`action ${data.get('code')}`)}>
        <ui-input
          id="code"
          label="Code"
          name="code"
          required
          {...silent}
          oninvalid={() => hear('oninvalid')}
          onselect={() => hear('onselect')}
        />
        <ui-button>Redeem</ui-button>
      </form>
      <ui-input
        id="unheeded"
        label="Fixed"
        value=""
        onInput={() => hear('onInput')}
        onChange={() => hear('onChange')}
      />
      <ui-input
        id="digits"
        label="Digits"
        value={digits}
        onInput={({ currentTarget: field }) => setDigits((field.value = field.value.replace(/\D/g, '')))}
      />
      <ui-combobox id="town" label="Town" free-text={false} />
      <output id="heard">{heard.join()}</output>
    </>
  );
}
