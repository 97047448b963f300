import { launch } from "puppeteer-core";
import { findBrowser } from "./harness";

/** No name is resolved and no proxy is asked, which leaves the tests' servers on 127.0.0.1. */
const NO_NETWORK = {
  "network.dns.disabled": true,
  "network.trr.mode": 5, // DNS over HTTPS is off
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

/** Playwright drives only its own build of Firefox, so the system's runs under Puppeteer. */
export const launchFirefox = () =>
  launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX_PATH", ["firefox-esr", "firefox"]),
    extraPrefsFirefox: NO_NETWORK,
    timeout: 60_000,
  });
