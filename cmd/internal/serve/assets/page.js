// The form is the state. On each change, this asks for the page of that state, and
// swaps in the regions that differ. It reads no number itself.

const form = document.querySelector("form");
const main = document.querySelector("main");
const { text, dialect } = form.elements;
const byId = (id) => document.getElementById(id);

let latest = new AbortController();
// query is the address of what is shown, which the browser is told after a pause.
let query = location.search;
let pause;
// editing is the control whose further changes belong to the current step of the history.
let editing = null;

function save() {
  clearTimeout(pause);
  if (!main.classList.contains("stale")) history.replaceState({ scrollY }, "", location.pathname + query);
}

function saveAfterPause() {
  clearTimeout(pause);
  pause = setTimeout(save, 400);
}

async function restoreScroll(state) {
  await document.querySelector(".diagram img")?.decode().catch(() => {}); // its height moves what is below
  if (state) scrollTo(0, state.scrollY);
}

async function fetchPage(signal) {
  let response, body;
  try {
    response = await fetch(location.pathname + query, { signal });
    body = await response.text();
  } catch {
    throw new Error("No answer came. Either numlit serve has stopped, or the text is far too long.");
  }
  if (response.status === 431) throw new Error("The text is far too long to be read.");
  if (!response.ok) throw new Error(body);
  return new DOMParser().parseFromString(body, "text/html");
}

// show leaves the control with the given id where it is on the screen.
function show(page, id) {
  const focused = document.activeElement;
  const top = () => byId(id)?.getBoundingClientRect().top;
  const before = top();
  for (const region of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(region.id);
    if (!fresh.isEqualNode(region)) region.replaceChildren(...fresh.childNodes);
  }
  if (byId(id)) scrollBy(0, top() - before);
  if (!focused.isConnected) byId(focused.id)?.focus({ preventScroll: true });
  document.title = page.title;
}

// refresh shows the query's page and returns it, unless that fails or is out of date.
async function refresh(steadyId) {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  main.setAttribute("aria-busy", "true");
  const outcome = await fetchPage(signal).catch((error) => error);
  if (signal.aborted) return null;

  main.removeAttribute("aria-busy");
  const failed = outcome instanceof Error;
  main.classList.toggle("stale", failed);
  byId("trouble").textContent = failed ? outcome.message : "";
  if (failed) return null;
  show(outcome, steadyId);
  saveAfterPause();
  askAgainIfPending();
  return outcome;
}

function askAgainIfPending() {
  const { signal } = latest;
  if (byId("pending")) setTimeout(() => signal.aborted || refresh(), 500);
}

// change follows the form after a control has changed it.
function change(control) {
  if (control !== editing) {
    save();
    history.pushState(null, "");
  }
  editing = control;
  if (control === dialect) byId("options").replaceChildren(); // they were another language's
  query = "?" + new URLSearchParams([...new FormData(form)].filter(([, value]) => value !== ""));
  saveAfterPause();
  return refresh(control.id);
}

// step is change for a click, which no later change adds to.
function step(control) {
  const shown = change(control);
  endStep();
  return shown;
}

function endStep() {
  editing = null;
  save();
}

form.addEventListener("input", ({ target }) => (target.type === "checkbox" ? step(target) : change(target)));
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("keydown", ({ key }) => key === "Enter" && endStep());

addEventListener("click", async ({ target }) => {
  endStep();
  if ("text" in target.dataset) {
    text.value = target.dataset.text;
    step(text);
    text.scrollIntoView({ block: "nearest" });
  } else if ("dialect" in target.dataset) {
    if (!target.hasAttribute("aria-current")) {
      dialect.value = target.dataset.dialect.toLowerCase();
      await step(dialect);
    }
    dialect.scrollIntoView({ block: "nearest" });
  } else if (target.id === "copy") {
    // Unlike navigator.clipboard, this also works where the page is served to a network.
    getSelection().selectAllChildren(byId("pattern"));
    byId("copied").textContent = document.execCommand("copy") ? "Copied." : "It is selected, but the browser would not copy it.";
  }
});

addEventListener("popstate", async ({ state }) => {
  clearTimeout(pause);
  query = location.search;
  editing = null;
  const page = await refresh();
  if (!page) return;
  text.defaultValue = page.getElementById("text").defaultValue;
  for (const list of form.querySelectorAll("select")) list.replaceChildren(...page.getElementById(list.id).childNodes);
  form.reset();
  restoreScroll(state);
});

addEventListener("scroll", saveAfterPause);
askAgainIfPending();
restoreScroll(history.state);
text.focus({ preventScroll: true });
text.setSelectionRange(text.value.length, text.value.length);
