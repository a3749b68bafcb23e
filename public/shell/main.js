// Starts the page, and shows the view that the address asks for.

import initOnePipe, { start as startOnePipe } from "../one-pipe.js";
import initWholeSystem, { start as startWholeSystem } from "../whole-system.js";
import { currentFragment, isEmbedded } from "./address.js";
import { makeApi } from "./api.js";
import { followAppearance, redraw } from "./appearance.js";
import { byId } from "./dom.js";
import { startEmbedPanel } from "./embed-panel.js";
import { startFrame } from "./frame.js";
import { showFailure, watchForCrashes } from "./messages.js";
import { keepOffline } from "./offline.js";
import { compile } from "./wasm.js";

const MODULES = {
  "one-pipe": { init: initOnePipe, start: startOnePipe },
  "whole-system": { init: initWholeSystem, start: startWholeSystem },
};
/** @typedef {keyof typeof MODULES} View */

/** @type {Partial<Record<View, Promise<HTMLElement>>>} */
const roots = {};

const pageIsParsed = new Promise((resolve) => {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
  else resolve(undefined);
});

/** @returns {View} */
function wantedView() {
  return !isEmbedded() && /^(system$|plan=|pipe=)/.test(currentFragment()) ? "whole-system" : "one-pipe";
}

/** @param {View} view @returns {Promise<HTMLElement>} */
async function start(view) {
  await MODULES[view].init({ module_or_path: await compile(view) });
  await pageIsParsed;
  const root = document.createElement("div");
  MODULES[view].start(root);
  if (view === "one-pipe") {
    window.frictionLoss = makeApi();
    window.dispatchEvent(new Event("friction-loss-ready"));
  }
  return root;
}

/** @param {View} view @returns {Promise<HTMLElement>} */
function rootOf(view) {
  return (roots[view] ??= start(view).catch((error) => {
    delete roots[view];
    throw error;
  }));
}

async function showView() {
  const view = wantedView();
  document.documentElement.dataset.page = view;
  try {
    // The one-pipe binary holds the API, so it starts whichever view is shown.
    const [root] = await Promise.all([rootOf(view), rootOf("one-pipe")]);
    if (view !== wantedView() || root.isConnected) return;
    byId("app").replaceChildren(root);
    byId("failure").hidden = true;
    for (const name of Object.keys(MODULES)) byId(`to-${name}`).setAttribute("aria-current", String(name === view));
    redraw();
  } catch (error) {
    await pageIsParsed;
    showFailure(`The calculator could not start. ${error instanceof Error ? error.message : ""}`);
  }
}

watchForCrashes();
followAppearance();
window.addEventListener("hashchange", showView);
pageIsParsed.then(isEmbedded() ? startFrame : startEmbedPanel);
showView().then(keepOffline);
