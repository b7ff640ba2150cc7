// The pages work without this. It adds the terminal's keys, and sends forms in the background so
// that a dropped connection leaves the choice on the screen.
"use strict";

const PATIENCE = 20000; // milliseconds
const NOT_TWICE = ["record", "skip", "undo", "redo", "value"];
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];

let isBusy = false;
let waitingKeys = []; // typed while a form was on its way
let waitingGrade = 0; // typed before a side
let side = 0; // "equal" remembers where it came from

// Sending

function say(text) {
  one("#notice").textContent = text;
  one("#notice").scrollIntoView({ block: "nearest" });
}

async function send(form, pressed) {
  const body = new URLSearchParams(new FormData(form));
  if (pressed?.name) body.set(pressed.name, pressed.value);
  const signal = AbortSignal.timeout?.(PATIENCE);
  const reply = await fetch(form.getAttribute("action"), { method: "POST", body, signal });
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  if (!page.querySelector("#notice")) throw new Error("not one of our pages");

  const message = page.querySelector("#message");
  if (message) {
    say(message.textContent);
  } else {
    show(page, reply.url, pressed?.value ?? "");
  }
}

function show(page, address, action) {
  const hadFocus = button(action)?.matches(":focus-visible");
  const isAdjusting = action.startsWith("scale-") || action === "mode";
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  history.replaceState(null, "", address);
  scrollTo(0, 0);
  prepare();

  const heading = one("h1");
  heading.tabIndex = -1;
  const next = (isAdjusting && hadFocus && button(action)) || heading;
  next.focus({ preventScroll: true });
  // Screen readers speak an alert when its text changes, not when it arrives with the page.
  if (one("#notice").textContent) say(one("#notice").textContent);
}

function button(action) {
  return all("button[name=do]").find((candidate) => candidate.value === action);
}

document.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (isBusy) return;
  isBusy = true;
  event.target.setAttribute("aria-busy", "true");
  try {
    await send(event.target, event.submitter);
  } catch {
    say(document.body.dataset.offline);
  }
  event.target.removeAttribute("aria-busy");
  isBusy = false;
  if (one("#notice").textContent) waitingKeys = [];
  while (waitingKeys.length && !isBusy) press(waitingKeys.shift());
});

// Choosing

function radios() {
  return all(".rung input");
}

function position() {
  const chosen = one(".rung :checked");
  return chosen ? Number(chosen.value) : null;
}

function place(wanted) {
  const radio = radios().find((candidate) => Number(candidate.value) === wanted);
  if (!radio) return false;
  radio.click();
  radio.focus({ preventScroll: true });
  return true;
}

function move(direction) {
  if (position() !== null) {
    place(position() + direction);
  } else if (!waitingGrade || !place(direction * (waitingGrade - 1))) {
    place(direction);
  }
}

function jump(grade) {
  const isGuided = one(".ladder.guided");
  const isFirstStep = one(".ladder.s2");
  if (grade === 1) {
    if (!place(0) && isGuided) takeStepThen("scale-2", "1");
  } else if (!side) {
    waitingGrade = grade;
  } else if (isGuided && isFirstStep && position() && grade <= 4) {
    takeStepThen("scale-4", String(grade));
  } else {
    place(side * (grade - 1));
  }
}

function takeStepThen(action, key) {
  if (!button(action)) return;
  waitingKeys.unshift(key);
  button(action).click();
}

function refine(direction) {
  const scales = all(".scales button");
  const present = scales.indexOf(one(".scales [aria-pressed=true]"));
  scales[present + direction]?.click();
}

function favour(wanted) {
  const now = position();
  if (now && Math.sign(now) !== wanted) {
    place(-now);
  } else {
    move(wanted);
  }
}

document.addEventListener("change", (event) => {
  if (event.target.name !== "answer") return;
  side = Math.sign(position()) || side;
  waitingGrade = 0;
  if (one("#value")) one("#value").value = "";
});

document.addEventListener("input", (event) => {
  if (event.target.id === "value" && one(".rung :checked")) one(".rung :checked").checked = false;
});

document.addEventListener("click", (event) => {
  // The second click of a double one would land on the next pair.
  const action = event.target.closest("button")?.value;
  if (event.detail > 1 && NOT_TWICE.includes(action)) event.preventDefault();
  const card = event.target.closest(".card");
  if (card) favour(card.matches(".left") ? -1 : 1);
});

// Keys

function stepQuestion(steps) {
  const { questions, question } = one("[data-pair]").dataset;
  const count = Number(questions);
  if (count > 1) location.search = `question=${(Number(question) + steps + count) % count}`;
}

function switchTheme() {
  const root = document.documentElement;
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? systemTheme) === "dark" ? "light" : "dark";
  sessionStorage.setItem("theme", root.dataset.theme);
}

const PAIR_KEYS = {
  ArrowLeft: () => move(-1),
  ArrowRight: () => move(1),
  ArrowUp: () => refine(1),
  ArrowDown: () => refine(-1),
  "=": () => jump(1),
  "[": () => stepQuestion(-1),
  "]": () => stepQuestion(1),
};

function use(control) {
  if (!control.matches("summary")) return control.click();
  control.parentElement.open = true;
  control.parentElement.querySelector("input").focus();
}

function actionFor(key) {
  const isPair = one("[data-pair]");
  if (isPair && key in PAIR_KEYS) return PAIR_KEYS[key];
  if (isPair && /^[1-9]$/.test(key)) return () => jump(Number(key));
  if (key === "t") return switchTheme;
  const control = all("[data-key]").find((other) => other.dataset.key.split(" ").includes(key));
  return control && (() => use(control));
}

function press(key) {
  const field = document.activeElement;
  if (!field.matches("[type=text]")) {
    actionFor(key)?.();
  } else if (key.length === 1) {
    field.value += key;
  } else {
    leaveField(field, key);
  }
}

function leaveField(field, key) {
  if (key === "Enter" && field.id === "value") {
    button("value").click();
  } else if (key === "Enter" || key === "Escape") {
    if (field.id === "value") field.value = "";
    one("h1").focus();
  }
}

// On a Cyrillic layout, a letter key is the one that bears the Latin letter.
function latinKey(event) {
  const isOtherScript = /^\P{ASCII}$/u.test(event.key) && event.code.startsWith("Key");
  if (isOtherScript) return event.code.slice(-1).toLowerCase();
  return event.key.length === 1 ? event.key.toLowerCase() : event.key;
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const key = latinKey(event);
  const target = event.target;
  if (isBusy) {
    if (key.length > 1 && !actionFor(key)) return;
    if (!event.repeat) waitingKeys.push(key);
  } else if (target.matches("[type=text]")) {
    if (!one("[data-pair]") || !["Enter", "Escape"].includes(key)) return;
    leaveField(target, key);
  } else {
    const isForTheControl = key === "Enter" && target.matches("a, button, summary");
    const isScrolling = /Up|Down/.test(key) && target.matches(".card:focus-visible, .asking:focus-visible");
    if (isForTheControl || isScrolling || !actionFor(key)) return;
    if (!event.repeat || key.startsWith("Arrow")) press(key);
  }
  event.preventDefault();
});

// Each page

function prepare() {
  waitingGrade = 0;
  side = Math.sign(position());
  const ownLink = one(".own-link a");
  if (ownLink) ownLink.textContent = ownLink.href;
}

prepare();
try {
  const theme = sessionStorage.getItem("theme");
  if (theme) document.documentElement.dataset.theme = theme;
} catch {
  // Storage may be turned off; the system's theme then holds.
}
