// Keeps the page up to date. Only what differs is replaced, so the reader's place stays put.
"use strict";

const root = document.documentElement;
let wanted = root.dataset.version;
let fetching = false;

function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old.nodeName !== fresh.nodeName || old.nodeType !== Node.ELEMENT_NODE) {
    old.replaceWith(fresh);
    return;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  patchAll(old, [...old.childNodes], [...fresh.childNodes], null);
}

// Pairs off the nodes on either side of one that is unchanged, so that an added paragraph does
// not make every later one seem changed.
function patchAll(parent, olds, freshes, next) {
  for (const [at, fresh] of freshes.entries()) {
    const match = fresh.nodeType === Node.ELEMENT_NODE ? olds.findIndex((old) => old.isEqualNode(fresh)) : -1;
    if (match >= 0) {
      pairOff(parent, olds.slice(0, match), freshes.slice(0, at), olds[match]);
      return patchAll(parent, olds.slice(match + 1), freshes.slice(at + 1), next);
    }
  }
  pairOff(parent, olds, freshes, next);
}

function pairOff(parent, olds, freshes, next) {
  olds.forEach((old, at) => (at < freshes.length ? patch(old, freshes[at]) : old.remove()));
  freshes.slice(olds.length).forEach((fresh) => parent.insertBefore(fresh, next));
}

async function catchUp() {
  if (fetching || wanted === root.dataset.version) return;
  fetching = true;
  const asked = wanted;
  try {
    const html = await (await fetch("/")).text();
    const fresh = new DOMParser().parseFromString(html, "text/html");
    patch(document.head, fresh.head);
    patch(document.body, fresh.body);
    root.lang = fresh.documentElement.lang;
    root.dataset.version = fresh.documentElement.dataset.version;
  } finally {
    fetching = false;
  }
  if (wanted !== asked) catchUp();
}

document.addEventListener("DOMContentLoaded", () => {
  const events = new EventSource("/events");
  events.onmessage = (event) => {
    const news = JSON.parse(event.data);
    root.dataset.state = news.busy ? "busy" : "ready";
    wanted = news.version;
    catchUp();
  };
  // The browser goes on trying, so a preview started again on the same port takes over.
  events.onerror = () => (root.dataset.state = "stopped");
});
