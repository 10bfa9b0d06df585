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

// The subscription says what came and what was taken back. The server draws the items, so no chain's text is handled here.
function follow(list) {
  const refreshEvery = 1000, retryAfter = 3000, farewell = 6000;
  const panel = list.closest('.panel');
  const query = 'subscription($after: String) { activity(after: $after) { id removed cursor } }';
  let cursor = list.dataset.cursor, stream, retry, isRefreshing = false, isStale = false;

  const shown = () => [...list.querySelectorAll('li:not(.removed)')];

  function takeBack(id) {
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
      await new Promise(resolve => setTimeout(resolve, html ? refreshEvery : retryAfter));
    }
    isRefreshing = false;
  }

  function disconnect() {
    clearTimeout(retry);
    stream?.close();
    panel.dataset.live = 'Reconnecting';
  }

  function connect() {
    disconnect();
    // A browser has few connections to a host, so hidden tabs give theirs up. The cursor loses nothing.
    if (document.hidden) return;
    stream = new EventSource('/graphql?' + new URLSearchParams({ query, variables: JSON.stringify({ after: cursor }) }));
    stream.onopen = () => panel.dataset.live = 'Connected';
    stream.onerror = () => {
      disconnect();
      retry = setTimeout(connect, retryAfter);
    };
    stream.addEventListener('next', event => {
      const item = JSON.parse(event.data).data?.activity;
      if (!item) return;
      cursor = item.cursor;
      if (item.removed) takeBack(item.id);
      refresh();
    });
  }

  document.addEventListener('visibilitychange', connect);
  connect();
}

document.addEventListener('DOMContentLoaded', () => document.querySelectorAll('.feed[data-cursor]').forEach(follow));
