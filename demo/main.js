// A brand is a stylesheet. Theme and density are attributes.
import crimsonCorp from './brands/crimson-corp.css?url';
import neonTech from './brands/neon-tech.css?url';

const stylesheets = { 'neon-tech': neonTech, 'crimson-corp': crimsonCorp };
const switches = document.querySelector('#switches');

function addStylesheet([brand, href]) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  link.dataset.brand = brand;
  document.head.append(link);
  return new Promise((resolve) => {
    link.onload = link.onerror = resolve;
  });
}

function applySwitches() {
  const { brand, theme, density } = Object.fromEntries(new FormData(switches));
  // Every brand stays loaded, so a switch never shows an unstyled page.
  for (const link of document.querySelectorAll('link[data-brand]'))
    link.media = link.dataset.brand === brand ? 'all' : 'not all';
  Object.assign(document.documentElement.dataset, { theme, density });
}

/** The address holds the choices, so that they survive a reload and can be shared. */
function restoreSwitches() {
  const saved = new URLSearchParams(location.search);
  if (!saved.has('theme') && matchMedia('(prefers-color-scheme: dark)').matches) saved.set('theme', 'dark');
  for (const radio of switches.querySelectorAll('input'))
    if (saved.get(radio.name) === radio.value) radio.checked = true;
}

switches.addEventListener('change', () => {
  applySwitches();
  history.replaceState(null, '', `?${new URLSearchParams(new FormData(switches))}${location.hash}`);
});

const loading = Object.entries(stylesheets).map(addStylesheet);
restoreSwitches();
applySwitches();
Promise.all(loading).then(() => {
  document.querySelector('#page').hidden = false;
});
