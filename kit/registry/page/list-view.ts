/** The route template for all widgets. browser/catalogue.ts fills it. */
export const LIST_VIEW: string = /* HTML */ ` <div class="heading">
    <div>
      <h1>Widgets</h1>
      <p class="muted" role="status">{$store.list.summary}</p>
    </div>
    <template if="$store.list.total">
      <ui-input
        id="search"
        type="search"
        aria-label="Search widgets"
        placeholder="Search by name or description"
        bind="list.query"
        clearable
      >
        <ui-icon slot="prefix" name="search"></ui-icon>
      </ui-input>
    </template>
  </div>
  <template if="$store.list.error">
    <ui-alert variant="danger" label="The widgets could not be loaded">
      {$store.list.error}
      <ui-button size="small" data-action="reload">Try again</ui-button>
    </ui-alert>
  </template>
  <template if="$store.list.total == null && !$store.list.error">
    <div class="tiles" aria-busy="true">${'<ui-card><ui-skeleton lines="4"></ui-skeleton></ui-card>'.repeat(3)}</div>
  </template>
  <template if="$store.list.total === 0">
    <div class="blank">
      <ui-icon name="plus"></ui-icon>
      <h2>Publish the first widget</h2>
      <p class="muted">Run this in a site's folder, with the registry's token in <code>WIDGETS_TOKEN</code>.</p>
      <div class="code">
        <pre>{$store.list.publishCommand}</pre>
        <ui-button size="small" data-action="copy">Copy</ui-button>
      </div>
      <template if="$store.list.readOnly">
        <p class="muted">This registry is read-only. First start it again with <code>WIDGETS_TOKEN</code> set.</p>
      </template>
    </div>
  </template>
  <template if="$store.list.total && !$store.list.matches.length">
    <div class="blank">
      <ui-icon name="search"></ui-icon>
      <h2>Nothing matches “{$store.list.query}”</h2>
      <p class="muted">Try fewer words, or part of a name.</p>
    </div>
  </template>
  <template if="$store.list.matches.length">
    <ul class="tiles">
      <template each="$store.list.matches" key="$item.name">
        <li>
          <ui-card>
            <h2 slot="header"><a href="#/{$item.name}">{$item.name}</a></h2>
            <ui-badge slot="header" variant="{$item.version ? 'primary' : 'danger'}"
              >{$item.version ?? 'Withdrawn'}</ui-badge
            >
            <p class="muted">{$item.description ?? 'No description.'}</p>
            <small slot="footer" class="muted">
              {$item.versions} {$item.versions == 1 ? 'version' : 'versions'} · changed
              <ui-relative-time datetime="{$item.changedAt}"></ui-relative-time>
            </small>
          </ui-card>
        </li>
      </template>
    </ul>
  </template>`;
