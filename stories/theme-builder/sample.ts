import { html, type TemplateResult } from 'lit';

const bookings = ['Apr', 'May', 'Jun', 'Jul', 'Aug'].map((month, index) => ({
  month,
  members: [42, 58, 71, 96, 88][index],
  guests: [18, 26, 40, 52, 61][index],
}));

/** A page of a walking club, with enough kinds of element to judge a theme by. */
export const sample: TemplateResult = html`
  <ui-card>
    <h2 slot="header">Ridge walk</h2>
    <ui-badge slot="header" variant="primary">4 places left</ui-badge>
    <div class="fields">
      <ui-input label="Your name" value="Amara Okafor"></ui-input>
      <ui-date-picker label="Day" value="2027-05-14"></ui-date-picker>
      <ui-checkbox checked>Packed lunch</ui-checkbox>
      <ui-switch checked>Weather alerts</ui-switch>
    </div>
    <ui-button slot="footer" variant="primary">Book a place</ui-button>
    <ui-button slot="footer">Save for later</ui-button>
  </ui-card>
  <ui-alert>The ferry runs a winter timetable until March.</ui-alert>
  <ui-card>
    <ui-tabs label="Season">
      <ui-tab>Bookings</ui-tab>
      <ui-tab>Leader</ui-tab>
      <ui-tab-panel><ui-chart type="bar" label="Bookings by month" .data=${bookings}></ui-chart></ui-tab-panel>
      <ui-tab-panel>
        <profile-card name="Tomás Herrera" headline="Mountain guide" avatar="pictures/tomas.svg"></profile-card>
      </ui-tab-panel>
    </ui-tabs>
    <ui-progress label="Hut repair fund" value="64" show-value></ui-progress>
  </ui-card>
`;
