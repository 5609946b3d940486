// Visits what `npm run build:storybook` made. The suites share one server and one browser.
import { after } from 'node:test';
import { close } from './built.js';
import './every-page.node.test.js';
import './stories.node.test.js';
import './foundations.node.test.js';
import './theme-builder.node.test.js';
import './gallery.node.test.js';
import './guides.node.test.js';
import './panels.node.test.js';

after(close);
