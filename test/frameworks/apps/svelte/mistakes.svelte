<script lang="ts"></script>

<ui-date-picker label="Day" name="day" min="2027-01-01" range required></ui-date-picker>
<ui-grid><ui-card span-m="16" span={8} slot="aside" class="wide" data-kind="note"></ui-card></ui-grid>
<ui-input readonly maxlength={20} form="booking" aria-label="Name"></ui-input>
<ui-table page-size="20" onui-sort={(event) => event.detail.sort + event.currentTarget.rowKey}></ui-table>
<discussion-area onui-post={(event) => event.detail.comment.text}></discussion-area>

<ui-button variant="loud"></ui-button><!-- wrong: "loud" -->
<ui-format-date date-style="tiny"></ui-format-date><!-- wrong: "tiny" -->
<ui-table page-size="many"></ui-table><!-- wrong: "many" -->
<ui-table rows="none"></ui-table><!-- wrong: Row\[\] -->
<ui-input lable="Name"></ui-input><!-- wrong: lable -->
<ui-combobox free-text={false}></ui-combobox><!-- wrong: 'false' -->
<ui-table onui-sort={(event) => event.detail.order}></ui-table><!-- wrong: 'order' -->
<ui-input oninput={(event) => event.currentTarget.checked}></ui-input><!-- wrong: 'checked' -->
