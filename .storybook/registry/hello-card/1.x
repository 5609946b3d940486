{
  "type": "oc-component",
  "name": "hello-card",
  "version": "1.2.0",
  "renderMode": "rendered",
  "html": "<hello-card--1-2-0 data-widget=\"hello-card\"><template shadowrootmode=\"open\"><ui-card><strong part=\"greeting\">Hello.</strong> This is version 1.2.0.</ui-card></template></hello-card--1-2-0><script type=\"module\" src=\"widget.js?version=1.2.0\"></script>"
}
