const card = document.getElementById('formula-card')!;
const MARGIN = 8;
/** Time for a pointer to cross from the name to the card, in milliseconds. */
const GRACE = 250;

let shownFor: HTMLElement | undefined;
let leaving: number | undefined;
let touched = false;

function nameAt(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>('[data-formula]') : null;
}

function inCard(target: EventTarget | null): boolean {
  return target instanceof Node && card.contains(target);
}

function hide(): void {
  window.clearTimeout(leaving);
  shownFor?.removeAttribute('aria-describedby');
  shownFor = undefined;
  card.hidden = true;
}

function show(name: HTMLElement): void {
  hide();
  const template = document.querySelector<HTMLTemplateElement>(
    `template[data-card="${name.dataset.formula}"]`,
  )!;
  card.replaceChildren(template.content.cloneNode(true));
  card.hidden = false;
  shownFor = name;
  name.setAttribute('aria-describedby', card.id);
  place(name.getBoundingClientRect());
}

/** Under the name if there is room and otherwise over it, and always within the text's pane. */
function place(name: DOMRect): void {
  Object.assign(card.style, { left: '0', top: '0' });
  const origin = card.getBoundingClientRect();
  const pane = card.closest('main')!.getBoundingClientRect();
  const centred = name.left + (name.width - origin.width) / 2;
  const left = Math.max(pane.left + MARGIN, Math.min(centred, pane.right - origin.width - MARGIN));
  const fitsBelow = name.bottom + origin.height + MARGIN < window.innerHeight;
  const top = fitsBelow ? name.bottom + 4 : name.top - origin.height - 4;
  Object.assign(card.style, { left: `${left - origin.left}px`, top: `${top - origin.top}px` });
}

document.addEventListener('pointerover', (event) => {
  if (event.pointerType === 'touch') return;
  const name = nameAt(event.target);
  window.clearTimeout(leaving);
  if (name) show(name);
  else if (shownFor && shownFor !== document.activeElement && !inCard(event.target)) {
    leaving = window.setTimeout(hide, GRACE);
  }
});

document.addEventListener('pointerdown', (event) => {
  touched = event.pointerType === 'touch';
});

// A finger cannot hover, so its tap shows the card, and the card has the link.
document.addEventListener('click', (event) => {
  const name = nameAt(event.target);
  if (name && touched) {
    event.preventDefault();
    show(name);
  } else {
    hide();
  }
});

document.addEventListener('focusin', (event) => {
  const name = nameAt(event.target);
  if (name) show(name);
  else if (!inCard(event.target)) hide();
});

document.addEventListener('keydown', (event) => {
  touched = false;
  if (event.key === 'Escape') hide();
});
