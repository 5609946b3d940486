// The route template for one widget. The modules in browser/ fill it, through the branches of browser/state.ts.

const FIELD = `name="{$item.name}" label="{$item.name}" hint="{$item.hint}" bind="playground.fields.{$index}.value"`;
const TYPED = `${FIELD} size="small" placeholder="{$item.placeholder}" required="{$item.required}" error="{$store.playground.faults[$index]}"`;

const PLAYGROUND = /* HTML */ ` <ui-card class="playground"
  ><div>
    <section id="preview" aria-labelledby="preview-title">
      <div class="bar">
        <h2 id="preview-title">Preview</h2>
        <template if="$store.preview.isBusy"><ui-spinner aria-hidden="true"></ui-spinner></template>
        <ui-select id="language" size="small" aria-label="Language" bind="playground.locale">
          <template each="$store.playground.languages" key="$item.code"
            ><ui-option value="{$item.code}">{$item.label}</ui-option></template
          >
        </ui-select>
      </div>
      <div class="stage">
        <div id="frames" hidden="{$store.preview.problem}"></div>
        <template if="$store.preview.problem">
          <ui-alert variant="{$store.preview.problem.variant}" label="{$store.preview.problem.title}">
            {$store.preview.problem.message}
            <template if="$store.preview.problem.variant == 'danger'">
              <ui-button size="small" data-action="preview">Try again</ui-button>
            </template>
          </ui-alert>
        </template>
      </div>
    </section>
    <section id="parameters" aria-labelledby="parameters-title">
      <div class="bar">
        <h2 id="parameters-title">Parameters</h2>
        <template if="$store.playground.fields.length"
          ><ui-button size="small" variant="ghost" data-action="reset">Reset</ui-button></template
        >
      </div>
      <div class="fields">
        <template each="$store.playground.fields">
          <template if="$item.kind == 'text'"><ui-input ${TYPED} autocomplete="off"></ui-input></template>
          <template if="$item.kind == 'number'"
            ><ui-input ${TYPED} type="number" min="{$item.min}" max="{$item.max}" step="{$item.step}"></ui-input
          ></template>
          <template if="$item.kind == 'boolean'"><ui-switch ${FIELD} size="small"></ui-switch></template>
          <template if="$item.kind == 'choice'">
            <ui-select ${TYPED} clearable="{$item.fallback === undefined && !$item.required}">
              <template each="$item.choices"><ui-option value="{$item.json}">{$item.label}</ui-option></template>
            </ui-select>
          </template>
          <template if="$item.kind == 'list' || $item.kind == 'object'"
            ><ui-textarea ${TYPED} rows="2" spellcheck="false"></ui-textarea
          ></template>
        </template>
        <template if="!$store.playground.fields.length"
          ><p class="muted">This widget declares no parameters.</p></template
        >
      </div>
    </section>
  </div></ui-card
>`;

const SNIPPET_TABS = { html: 'HTML', curl: 'curl', node: 'Node', kit: 'Kit page' };

const SNIPPETS = /* HTML */ ` <ui-card id="snippets">
  <h2 slot="header">Use it</h2>
  <small slot="header" class="muted">{$store.snippets.note}</small>
  <ui-tabs label="Snippets">
    ${Object.entries(SNIPPET_TABS)
      .map(
        ([name, label]) =>
          /* HTML */ ` <ui-tab panel="${name}">${label}</ui-tab>
            <ui-tab-panel name="${name}">
              <div class="code">
                <pre>{$store.snippets.${name}}</pre>
                <ui-button size="small" data-action="copy" aria-label="Copy the ${label} snippet">Copy</ui-button>
              </div>
              ${name === 'kit' ? '<small class="muted">With <code>"registry": "{$store.snippets.registry}"</code> in site.json.</small>' : ''}
            </ui-tab-panel>`,
      )
      .join('')}
  </ui-tabs>
</ui-card>`;

const VERSIONS = /* HTML */ ` <ui-card id="versions">
    <h2 slot="header">Versions</h2>
    <ul>
      <template each="$store.widget.versions" key="$item.version">
        <li data-shown="{$item.version == $store.widget.shown.version}">
          <div>
            <a href="#/{$store.widget.name}/{$item.version}">{$item.version}</a>
            <template if="$item.isNewest"><ui-badge variant="success">Newest</ui-badge></template>
            <template if="$item.isPrerelease"><ui-badge variant="warning">Pre-release</ui-badge></template>
            <template if="$item.withdrawn"><ui-badge variant="danger">Withdrawn</ui-badge></template>
            <small class="muted"
              >{$item.publishedBy} · <ui-relative-time datetime="{$item.publishedAt}"></ui-relative-time
            ></small>
          </div>
          <template if="$store.list.readOnly === false || $store.list.error">
            <ui-button
              size="small"
              data-action="change"
              value="{$item.version}"
              aria-label="{$item.withdrawn ? 'Restore' : 'Roll back'} {$item.version}"
              >{$item.withdrawn ? 'Restore' : 'Roll back'}</ui-button
            >
          </template>
        </li>
      </template>
    </ul>
    <template if="$store.list.readOnly">
      <small slot="footer" class="muted"
        >Nothing can be rolled back here: the registry was started with no token.</small
      >
    </template>
  </ui-card>
  <ui-card id="history">
    <h2 slot="header">History</h2>
    <ol tabindex="0" aria-label="History">
      <template each="$store.widget.history" key="$key">
        <li data-kind="{$item.action}">
          {$item.by} {$item.action == 'publish' ? 'published' : $item.action == 'rollback' ? 'rolled back' : 'restored'}
          <b>{$item.version}</b>
          <small class="muted"
            ><ui-relative-time datetime="{$item.at}"></ui-relative-time> · token “{$item.token}”</small
          >
        </li>
      </template>
    </ol>
  </ui-card>`;

/** The token's field has no `bind`, which keeps it out of the store. */
const CONFIRMATION = /* HTML */ ` <ui-dialog
  id="confirmation"
  label="{$store.change.verb} {$store.change.name} {$store.change.version}?"
>
  <p>{$store.change.explanation}</p>
  <template if="$store.change.effects.length">
    <table>
      <thead>
        <tr>
          <th>Range</th>
          <th>Now</th>
          <th>Afterwards</th>
        </tr>
      </thead>
      <tbody>
        <template each="$store.change.effects" key="$item.range">
          <tr>
            <td><code>{$item.range}</code></td>
            <td>{$item.before ?? 'nothing'}</td>
            <td class="{$item.after == $item.before ? 'muted' : $item.after ? 'moves' : 'breaks'}">
              {$item.after ?? 'nothing'}
            </td>
          </tr>
        </template>
      </tbody>
    </table>
  </template>
  <template if="$store.change.warning"><ui-alert variant="warning">{$store.change.warning}</ui-alert></template>
  <ui-form no-summary>
    <form id="change" method="post">
      <ui-input
        name="user"
        label="Your name"
        hint="For the history."
        autocomplete="name"
        maxlength="100"
        data-value-missing="Enter your name."
        required
        autofocus
      ></ui-input>
      <ui-input
        name="token"
        label="Token"
        hint="Sent once, and forgotten when this closes."
        type="password"
        autocomplete="off"
        data-value-missing="Enter the registry's token."
        required
      ></ui-input>
      <template if="$store.change.error"><ui-alert variant="danger">{$store.change.error}</ui-alert></template>
    </form>
  </ui-form>
  <ui-button slot="footer" data-close disabled="{$store.change.isBusy}">Cancel</ui-button>
  <ui-button
    slot="footer"
    form="change"
    variant="{$store.change.action == 'rollback' ? 'danger' : 'primary'}"
    loading="{$store.change.isBusy}"
    >{$store.change.verb}</ui-button
  >
</ui-dialog>`;

export const WIDGET_VIEW: string = /* HTML */ ` <a class="back" href="#/"
    ><ui-icon name="chevron-left" mirror></ui-icon>All widgets</a
  >
  <div class="heading">
    <div>
      <div class="title">
        <h1>{$params.name}</h1>
        <template if="$store.widget.shown"
          ><ui-badge id="shown" variant="primary">{$store.widget.shown.version}</ui-badge></template
        >
      </div>
      <p class="muted">{$store.widget.shown.description}</p>
    </div>
  </div>
  <template if="$store.widget.error">
    <ui-alert variant="danger" label="The widget could not be loaded">
      {$store.widget.error}
      <ui-button size="small" data-action="reload">Try again</ui-button>
    </ui-alert>
  </template>
  <template if="$store.widget.shown.withdrawn">
    <ui-alert variant="warning" label="This version is withdrawn"
      >No range resolves to it. Pages that name it exactly still get it.</ui-alert
    >
  </template>
  <div class="columns">
    <template if="!$store.widget.versions && !$store.widget.error">
      <ui-card aria-busy="true"><ui-skeleton lines="10"></ui-skeleton></ui-card>
      <ui-card aria-busy="true"><ui-skeleton lines="5"></ui-skeleton></ui-card>
    </template>
    <template if="$store.widget.shown"><div class="column">${PLAYGROUND}${SNIPPETS}</div></template>
    <template if="$store.widget.versions"><div class="column">${VERSIONS}</div></template>
  </div>
  ${CONFIRMATION}`;
