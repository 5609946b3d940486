export const right = [
  <ui-date-picker label="Day" name="day" min="2027-01-01" range required />,
  <ui-card span-m="16" span={8} slot="aside" className="wide" data-kind="note" />,
  <ui-input readonly maxlength={20} form="booking" ref={(input) => input?.select()} />,
  <ui-table page-size="20" onui-sort={(event) => event.detail.sort + event.currentTarget.rowKey} />,
  <discussion-area onui-post={(event) => event.detail.comment.text} />,
];

export const wrong = [
  <ui-button variant="loud" />, // wrong: "loud"
  <ui-format-date date-style="tiny" />, // wrong: "tiny"
  <ui-table page-size="many" />, // wrong: "many"
  <ui-table rows="none" />, // wrong: Row\[\]
  <ui-input lable="Name" />, // wrong: lable
  <ui-input onInvalid={() => 0} />, // wrong: onInvalid
  <ui-table onui-sort={(event) => event.detail.order} />, // wrong: 'order'
  <ui-input onInput={(event) => event.currentTarget.checked} />, // wrong: 'checked'
  <ui-buton />, // wrong: ui-buton
];
