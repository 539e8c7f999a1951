// The system's own browsers, kept from any network but loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

function find(variable: string, names: string[]) {
  const candidates = process.env.PATH!.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (path === undefined) throw new Error(`No ${names.join(" or ")} is on the PATH. Install one, or set ${variable}.`);
  return path;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: [
      ...["--disable-gpu", "--disable-quic", "--no-first-run", "--no-proxy-server"],
      ...["--disable-background-networking", "--disable-component-update", "--disable-sync"],
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** For a visit to `url`. */
function firefoxPreferences(url: string) {
  const { hostname, port } = new URL(url);
  return {
    "app.normandy.enabled": false,
    "browser.newtabpage.enabled": false,
    "browser.region.network.url": "",
    "browser.safebrowsing.malware.enabled": false,
    "browser.safebrowsing.phishing.enabled": false,
    "browser.startup.homepage_override.mstone": "ignore",
    "datareporting.healthreport.uploadEnabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "dom.max_script_run_time": 0,
    "dom.push.connection.enabled": false,
    "extensions.update.enabled": false,
    "media.gmp-manager.updateEnabled": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    // Whatever has no switch goes to the page's own server, which forwards nothing.
    "network.proxy.type": 1,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.proxy.http": hostname,
    "network.proxy.http_port": Number(port),
    "network.proxy.ssl": hostname,
    "network.proxy.ssl_port": Number(port),
  };
}

const findFirefox = () => find("FIREFOX", ["firefox-esr", "firefox"]);

/** Playwright drives an unpatched Firefox through WebDriver BiDi. Its 1.66 sends a command that Firefox ESR 153 lacks. */
export function launchFirefox(url: string) {
  return firefox.launch({
    channel: "moz-firefox",
    executablePath: findFirefox(),
    firefoxUserPrefs: firefoxPreferences(url),
  });
}

/** Opens a page, and gives a function that closes the browser. `profile` is a folder that the browser may make. */
export type Visit = (url: string, profile: string) => Promise<() => Promise<unknown>>;

export const visitInChromium: Visit = async (url) => {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url, { waitUntil: "commit" });
  return () => browser.close();
};

export const visitInFirefox: Visit = async (url, profile) => {
  const lines = Object.entries(firefoxPreferences(url)).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});\n`,
  );
  mkdirSync(profile);
  writeFileSync(join(profile, "user.js"), lines.join(""));

  const args = ["--headless", "--no-remote", "--profile", profile, url];
  const env = { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: "1" };
  const child = spawn(findFirefox(), args, { env, stdio: "ignore" });
  const exited = once(child, "exit");
  return () => {
    child.kill();
    return exited;
  };
};
