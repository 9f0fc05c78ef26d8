/** Runs in the reader's browser. It reads the page's text and sets attributes; it never writes markup. */
export const SCRIPT = `
const search = document.getElementById('search');
const groups = [...document.querySelectorAll('.group')].map((group) => ({
  group,
  items: [...group.querySelectorAll('.item')].map((item) => ({ item })),
}));

function filter() {
  const words = search.value.toLowerCase().split(/\\s+/).filter(Boolean);
  let matches = 0;
  for (const { group, items } of groups) {
    const before = matches;
    for (const entry of items) {
      entry.text ??= (group.firstChild.textContent + ' ' + entry.item.textContent).toLowerCase();
      const isMatch = words.every((word) => entry.text.includes(word));
      if (entry.item.hidden === isMatch) entry.item.hidden = !isMatch;
      if (isMatch) matches++;
    }
    group.hidden = matches === before;
  }
  document.body.classList.toggle('searching', words.length > 0);
  document.getElementById('matches').textContent = words.length ? matches + (matches === 1 ? ' match' : ' matches') : '';
  if (words.length) scrollTo(0, 0);
}

function reveal(id) {
  const target = document.getElementById(id);
  if (!target) return;
  if (!target.offsetParent && search.value) {
    search.value = '';
    filter();
  }
  if (!target.offsetParent) for (const box of document.querySelectorAll('.filter input')) box.checked = true;
  if (target.matches('details')) target.open = true;
}

search.hidden = false;
search.addEventListener('input', filter);
addEventListener('click', (event) => reveal(event.target.closest('a')?.hash.slice(1)));
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});

let openedForPrint = [];
addEventListener('beforeprint', () => {
  openedForPrint = [...document.querySelectorAll('details:not([open],[hidden])')];
  if (openedForPrint.length > 100) openedForPrint = [];
  for (const details of openedForPrint) details.open = true;
});
addEventListener('afterprint', () => {
  for (const details of openedForPrint) details.open = false;
});
`;
