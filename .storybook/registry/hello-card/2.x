{
  "type": "oc-component",
  "name": "hello-card",
  "version": "2.0.0",
  "renderMode": "rendered",
  "html": "<hello-card--2-0-0 data-widget=\"hello-card\"><template shadowrootmode=\"open\"><ui-card><strong part=\"greeting\">Hello.</strong> This is version 2.0.0.</ui-card></template></hello-card--2-0-0><script type=\"module\" src=\"widget.js?version=2.0.0\"></script>"
}
