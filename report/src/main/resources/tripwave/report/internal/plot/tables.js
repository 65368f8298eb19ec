const NUMBER_WITH_UNIT = /^([-+]?[\d,]*\.?\d+(?:e[-+]?\d+)?) ?([a-zA-Zµ%]{0,4})$/;
const UNIT_SIZES = new Map(Object.entries({ us: 1e-6, µs: 1e-6, ms: 1e-3, min: 60, h: 3600, d: DAY, kHz: 1e3, MHz: 1e6, GHz: 1e9 }));

function cellValue(text) {
  const [, digits, unit] = NUMBER_WITH_UNIT.exec(text) ?? [];
  return digits ? Number(digits.replaceAll(",", "")) * (UNIT_SIZES.get(unit) ?? 1) : NaN;
}

function showInsets(holder, insets) {
  holder.views?.forEach((view) => view.plots.forEach((plot) => plot.destroy()));
  const cells = insets.map(() => element("div"));
  holder.replaceChildren(...cells);
  holder.views = insets.map((inset, i) => {
    const painter = inset.type === "heat" ? new HeatPainter(inset) : new LinePainter(inset);
    const view = new View(plainAxis(inset.xLabel), [painter], [], (painter.extent[1] - painter.extent[0]) / 1000 || 0);
    addPlot(cells[i], painter, view, true, null);
    return view;
  });
}

function makeSortable(heads, body, rows, lines, numeric) {
  heads.forEach((head, column) => {
    head.onclick = () => {
      head.descending = !head.descending;
      const text = (i) => rows[i].cells[column] ?? "";
      const order = numeric[column]
        ? (a, b) => (cellValue(text(a)) || 0) - (cellValue(text(b)) || 0)
        : (a, b) => text(a).localeCompare(text(b), "en", { numeric: true });
      const sorted = rows.map((_, i) => i).sort((a, b) => (head.descending ? order(b, a) : order(a, b)));
      body.append(...sorted.map((i) => lines[i]));
    };
  });
}

function addTable(parent, { title, columns, rows, total }, view) {
  const section = element("section", "", element("h2", "", title));
  parent.append(section);
  if (!total) {
    section.append(element("div", "soft", "None."));
    return;
  }
  const numeric = columns.map((_, i) => rows.every(({ cells }) => /^-?$/.test(cells[i] ?? "") || NUMBER_WITH_UNIT.test(cells[i])));
  const cell = (tag) => (text, i) => element(tag, numeric[i] ? "number" : "", text);
  const heads = columns.map(cell("th"));
  const lines = rows.map(({ cells, span }) => element("tr", span ? "event" : "", ...cells.map(cell("td"))));
  const body = element("tbody", "", ...lines);
  const insets = element("div", "insets");
  section.append(element("div", "scroll", element("table", "", element("thead", "", element("tr", "", ...heads)), body)));
  if (total > rows.length) section.append(element("div", "soft", `The first ${rows.length} of ${total} rows; --json prints them all.`));
  section.append(insets);
  makeSortable(heads, body, rows, lines, numeric);

  const select = (i) => {
    body.querySelector(".selected")?.classList.remove("selected");
    lines[i].classList.add("selected");
    showInsets(insets, rows[i].insets);
  };
  rows.forEach(({ span }, i) => {
    if (!span) return;
    lines[i].tabIndex = 0;
    lines[i].onkeydown = (event) => event.key === "Enter" && lines[i].click();
    lines[i].onclick = () => {
      select(i);
      view.selected = span;
      const margin = Math.max(1.5 * (span[1] - span[0]), (view.whole[1] - view.whole[0]) / 200, 25);
      view.show(span[0] - margin, span[1] + margin);
    };
  });
  if (rows[0].insets.length) select(0);
}
