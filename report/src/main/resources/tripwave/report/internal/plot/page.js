function addHeader(parent) {
  const facts = report.facts.map(([name, value]) => element("div", "", element("b", "", value), element("span", "soft", name)));
  const title = element("h1", "", element("small", "", `tripwave ${report.command}`), report.subject);
  parent.append(element("header", "", title, element("div", "facts", ...facts)));
  if (report.notes.length) parent.append(element("section", "notes", ...report.notes.map((note) => element("div", "", note))));
}

function addPanels(parent) {
  const painters = report.panels.map((panel) => (panel.type === "heat" ? new HeatPainter(panel) : new LinePainter(panel)));
  const view = new View(axisOf(report.axis), painters, report.marks, 8);
  if (!painters.length) return view;
  const readout = element("span", "readout soft");
  const reset = element("button", "", "Show all");
  const hint = element("span", "soft", "Drag or Ctrl+wheel to zoom, Shift+wheel to pan, click an event to go to it");
  const plots = element("div");
  const section = element("section", "", element("div", "toolbar", readout, hint, reset), plots);
  if (report.hiddenMarks) section.append(element("div", "soft", `The last ${report.hiddenMarks} events are not marked.`));
  parent.append(section);
  reset.onclick = () => view.reset();
  view.onCursor = (x) => (readout.textContent = view.axis.describe(x));
  painters.forEach((painter, i) => addPlot(plots, painter, view, i === painters.length - 1, "panels"));
  if (report.opening.length) view.show(...report.opening);
  return view;
}

function addSettings(parent) {
  const settings = report.settings.map(([name, value]) => element("div", "", element("dt", "soft", name), element("dd", "", value)));
  parent.append(element("section", "", element("h2", "", "Settings"), element("dl", "", ...settings), report.repeat ? element("pre", "", report.repeat) : ""));
}

const main = document.querySelector("main");
document.body.append(tip);
addHeader(main);
const sharedView = addPanels(main);
for (const table of report.tables) addTable(main, table, sharedView);
addSettings(main);
