/** On top of those that Firefox itself recommends for automation, which stop updates, telemetry and the like. */
export const PREFERENCES: Record<string, string | number | boolean> = {
  // It takes a free port, and writes it into the profile.
  'marionette.port': 0,

  // With no name resolved, only an address such as the test server's can be reached.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'browser.newtabpage.enabled': false,
  'browser.startup.page': 0,

  // Work for each page and frame that no test needs.
  'places.history.enabled': false,
  'browser.cache.disk.enable': false,
  'browser.chrome.site_icons': false,
  'browser.sessionstore.interval': 3_600_000,
  'browser.translations.enable': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'reader.parse-on-load.enabled': false,

  // A desktop with a mouse, whose scrollbars take room, and whose window has the focus.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  'widget.gtk.overlay-scrollbars.enabled': false,
  'focusmanager.testmode': true,
  'intl.accept_languages': 'en-US',
  'ui.prefersReducedMotion': 0,
  'general.smoothScroll': false,
  'middlemouse.paste': false,
};
