// uPlot supplies scales, axes, cursor and selection. A painter supplies what is drawn inside them:
// title, keys, height, extent, yAxis, yRange(from, to), draw(plot) and describe(x, y).

const tip = element("div", "tip");
const AXIS_STYLE = {
  stroke: "#5d6878",
  font: "11px system-ui, sans-serif",
  labelFont: "11px system-ui, sans-serif",
  grid: { stroke: "#edf0f4", width: 1 },
  ticks: { stroke: "#c5ccd6", width: 1, size: 4 },
  gap: 2,
};

// The stretch of an axis that a group of plots shows.
class View {
  constructor(axis, painters, marks, narrowest) {
    const extents = painters.map((painter) => painter.extent).filter(([from, to]) => to > from);
    this.whole = extents.length ? [Math.min(...extents.map((e) => e[0])), Math.max(...extents.map((e) => e[1]))] : [0, 1];
    Object.assign(this, { axis, marks, narrowest, range: this.whole, plots: [], selected: null, onCursor() {} });
  }

  show(from, to) {
    const [first, last] = this.whole;
    const width = Math.min(last - first, Math.max(to - from, this.narrowest));
    const start = clamp((from + to - width) / 2, first, last - width);
    this.range = [start, start + width];
    for (const plot of this.plots) plot.setScale("x", { min: start, max: start + width });
  }

  reset() {
    this.show(...this.whole);
  }
}

function fillSpans(plot, spans, colour, top = plot.bbox.top, height = plot.bbox.height) {
  const { ctx, bbox } = plot;
  ctx.fillStyle = colour;
  ctx.beginPath();
  for (const [start, end] of spans) {
    const left = Math.max(bbox.left - 4, plot.valToPos(start, "x", true));
    const right = Math.min(bbox.left + bbox.width + 4, plot.valToPos(end, "x", true));
    if (right >= left) ctx.rect(left, top, Math.max(right - left, 2 * devicePixelRatio), height);
  }
  ctx.fill();
}

function paint(plot, painter, view) {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  fillSpans(plot, view.marks, ALERT + "1c");
  if (view.selected) fillSpans(plot, [view.selected], ALERT + "1c");
  painter.draw(plot);
  ctx.restore();
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, 0, bbox.width, bbox.top);
  ctx.clip();
  fillSpans(plot, view.marks, ALERT, bbox.top - 4 * devicePixelRatio, 3 * devicePixelRatio);
  ctx.restore();
}

function listen(plot, painter, view) {
  plot.over.addEventListener("dblclick", () => view.reset());
  plot.over.addEventListener("mouseleave", () => (tip.textContent = ""));
  plot.over.addEventListener("mousemove", (event) => {
    const box = plot.over.getBoundingClientRect();
    const x = plot.posToVal(event.clientX - box.left, "x");
    view.onCursor(x);
    tip.textContent = painter.describe(x, plot.posToVal(event.clientY - box.top, "y"));
    tip.style.left = `${Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)}px`;
    tip.style.top = `${event.clientY + 14}px`;
  });
  plot.over.addEventListener("wheel", (event) => {
    const [from, to] = view.range;
    if (event.ctrlKey || event.metaKey) {
      const pivot = plot.posToVal(event.offsetX, "x");
      const factor = Math.exp(clamp(event.deltaY, -40, 40) / 150);
      view.show(pivot + (from - pivot) * factor, pivot + (to - pivot) * factor);
    } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      const move = ((event.deltaX || event.deltaY) * (to - from)) / 1000;
      view.show(from + move, to + move);
    } else {
      return;
    }
    event.preventDefault();
  }, { passive: false });
}

function addPlot(parent, painter, view, labelled, syncKey) {
  const heading = element("div", "heading", element("h2", "", painter.title), ...painter.keys);
  if (painter.hidden) heading.append(element("span", "soft", `${painter.hidden} more not drawn`));
  parent.append(heading);
  let ticks = [];
  const label = labelled && view.axis.label ? view.axis.label : undefined;
  const xAxis = {
    ...AXIS_STYLE,
    label,
    labelSize: 16,
    size: labelled ? 22 : 5,
    splits(plot, _, from, to) {
      ticks = view.axis.ticks(from, to, Math.max(2, plot.bbox.width / devicePixelRatio / 90));
      return ticks.map(([at]) => at);
    },
    values: () => ticks.map(([, text]) => (labelled ? text : "")),
  };
  const height = painter.height + 8 + xAxis.size + (label ? xAxis.labelSize : 0);
  const plot = new uPlot({
    width: parent.clientWidth,
    height,
    padding: [8, 28, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { setScale: false }, bind: { dblclick: () => null }, sync: { key: syncKey } },
    series: [{}, { paths: () => null, points: { show: false } }],
    scales: { x: { time: false, range: () => view.range }, y: { range: () => painter.yRange(...view.range) } },
    axes: [xAxis, { ...AXIS_STYLE, size: 62, labelSize: 16, space: 26, ...painter.yAxis }],
    hooks: {
      draw: [() => paint(plot, painter, view)],
      setSelect: [() => {
        const { left, width } = plot.select;
        if (width > 3 && plot.over.matches(":hover, :active")) view.show(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
        plot.setSelect({ width: 0 }, false);
      }],
    },
  }, [view.whole, [0, 0]], parent);
  view.plots.push(plot);
  painter.onChange = () => view.show(...view.range);
  listen(plot, painter, view);
  new ResizeObserver(() => {
    if (parent.clientWidth && parent.clientWidth !== plot.width) plot.setSize({ width: parent.clientWidth, height });
  }).observe(parent);
}
