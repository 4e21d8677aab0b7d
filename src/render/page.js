"use strict";
// Shows one section at a time. Without this script, all of them show.
const articles = [...document.querySelectorAll("article")];
const slides = [...document.querySelectorAll("section")];
const buttons = [...document.querySelectorAll("nav button")];
let current = 0;

function show(wanted) {
  if (!slides[wanted]) return;
  current = wanted;
  slides.forEach((slide, at) => (slide.hidden = at !== current));
  articles.forEach((article) => (article.hidden = article !== slides[current].parentNode));
  buttons.forEach((button) => button.removeAttribute("aria-current"));
  buttons[current].setAttribute("aria-current", "step");
  const sentence = articles.indexOf(slides[current].parentNode) + 1;
  document.querySelector("output").textContent = `sentence ${sentence} of ${articles.length}`;
}

// The position of the first or last slide of the sentence that is so many away from this one.
function slideOf(away, which) {
  const article = articles[articles.indexOf(slides[current].parentNode) + away];
  return slides.indexOf(article?.querySelector(`section:${which}-of-type`));
}

const moves = new Map([
  ["ArrowRight", () => current + 1],
  ["ArrowLeft", () => current - 1],
  ["Home", () => slideOf(0, "first")],
  ["End", () => slideOf(0, "last")],
  ["n", () => slideOf(1, "first")],
  ["p", () => slideOf(-1, "first")],
]);

document.addEventListener("keydown", (event) => {
  if (!moves.has(event.key) || !slides.length || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(moves.get(event.key)());
});
buttons.forEach((button, at) => button.addEventListener("click", () => show(at)));
show(0);
