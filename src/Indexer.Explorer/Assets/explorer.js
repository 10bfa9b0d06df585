// Pages work without this script. It adds the theme switch, copying, exact amounts on a tap, and the live feed.
'use strict';

const root = document.documentElement;
root.classList.add('scripted');
try {
  root.dataset.theme = localStorage.theme ?? '';
} catch {
  // Storage is blocked, so the system's theme holds.
}

function switchTheme() {
  const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  localStorage.theme = root.dataset.theme;
}

async function copy(text, control) {
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(text);
  } else {
    // Plain HTTP on another host has no clipboard API.
    document.addEventListener('copy', event => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    }, { once: true });
    document.execCommand('copy');
  }
  const said = document.getElementById('said');
  said.textContent = 'Copied';
  control.classList.add('copied');
  setTimeout(() => {
    said.textContent = '';
    control.classList.remove('copied');
  }, 1500);
}

function toggleExact(amount) {
  const number = amount.querySelector('data');
  number.dataset.rounded ??= number.textContent;
  number.textContent = amount.classList.toggle('exact') ? number.value : number.dataset.rounded;
}

const actions = {
  '.theme': switchTheme,
  '[data-copy]': control => copy(control.dataset.copy, control),
  '[data-copy-query]': control => copy(control.closest('.query').querySelector('code').textContent, control),
  '.amount': toggleExact,
};

document.addEventListener('click', event => {
  for (const [selector, act] of Object.entries(actions)) {
    const control = event.target.closest(selector);
    if (control) act(control);
  }
});

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

// The subscription says what came and what was taken back. The server draws the items, so no chain's text is handled here.
function follow(list) {
  const refreshEvery = 1000, retryAfter = 3000, farewell = 6000;
  const panel = list.closest('.panel');
  const query = 'subscription($after: String) { activity(after: $after) { id removed cursor } }';
  let cursor = list.dataset.cursor, connection, isRefreshing = false, isStale = false;

  // An answer can also be behind the stream, and still hold these.
  const takenBack = new Set();

  const shown = () => [...list.querySelectorAll('li:not(.removed)')];

  function takeBack(id) {
    takenBack.add(id);
    const item = shown().find(each => each.dataset.id === id);
    if (!item) return;
    item.className = 'removed';
    item.hidden = false;
    item.append(Object.assign(document.createElement('p'), { className: 'why', textContent: 'Taken back by a reorg' }));
    setTimeout(() => item.remove(), farewell);
  }

  function merge(fresh) {
    const old = new Map(shown().map(item => [item.dataset.id, item]));
    let previous;
    for (let item of fresh.querySelectorAll('.feed li')) {
      if (takenBack.has(item.dataset.id)) continue;
      if (old.has(item.dataset.id)) {
        item = old.get(item.dataset.id);
        old.delete(item.dataset.id);
      } else {
        item.className = 'arrived';
        if (previous) previous.after(item); else list.prepend(item);
      }
      previous = item;
    }
    // The answer can be ahead of the stream, so an item that is missing from it may be about to be taken back.
    for (const item of old.values()) item.hidden = true;
    for (const item of shown()) if (!old.has(item.dataset.id)) item.hidden = false;
    for (const item of shown().filter(each => each.hidden).slice(50)) item.remove();
    const [next, freshNext] = [panel, fresh].map(each => each.querySelector('a[rel=next]'));
    if (next && freshNext) next.href = freshNext.getAttribute('href');
  }

  async function refresh() {
    isStale = true;
    if (isRefreshing) return;
    isRefreshing = true;
    while (isStale) {
      isStale = false;
      const response = await fetch(`${location.pathname}?${new URLSearchParams([...new URLSearchParams(location.search), ['panel', panel.id]])}`).catch(() => null);
      const html = response?.ok && await response.text().catch(() => null);
      if (html) merge(new DOMParser().parseFromString(html, 'text/html'));
      else isStale = true;
      await pause(html ? refreshEvery : retryAfter);
    }
    isRefreshing = false;
  }

  async function listen(signal) {
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { accept: 'text/event-stream', 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables: { after: cursor } }),
      signal,
    });
    if (!response.ok) return;
    panel.dataset.live = 'Connected';
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let chunk; !(chunk = await reader.read()).done;) {
      const lines = (rest + chunk.value).split('\n');
      rest = lines.pop();
      for (const line of lines.filter(each => each.startsWith('data: {'))) {
        const item = JSON.parse(line.slice('data:'.length)).data?.activity;
        if (!item) return;
        cursor = item.cursor;
        if (item.removed) takeBack(item.id);
        else takenBack.delete(item.id);
        refresh();
      }
    }
  }

  // A browser has few connections to a host, so a hidden tab gives its own up. The cursor loses nothing.
  async function connect() {
    connection?.abort();
    const { signal } = connection = new AbortController();
    while (!document.hidden && !signal.aborted) {
      await listen(signal).catch(() => null);
      if (!signal.aborted) panel.dataset.live = 'Reconnecting';
      await pause(retryAfter);
    }
  }

  document.addEventListener('visibilitychange', connect);
  connect();
}

document.addEventListener('DOMContentLoaded', () => document.querySelectorAll('.feed[data-cursor]').forEach(follow));
