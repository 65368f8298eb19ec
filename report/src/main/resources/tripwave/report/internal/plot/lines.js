function bucketsInView({ origin, step, low }, from, to) {
  return [Math.max(0, Math.floor((from - origin) / step) - 1), Math.min(low.length, Math.ceil((to - origin) / step) + 1)];
}

// The unbroken runs of a layer, as [x, low, high] with at most one point for each pixel.
function runsOf(plot, layer) {
  const { origin, step } = layer.lower;
  const [first, last] = bucketsInView(layer.lower, plot.scales.x.min, plot.scales.x.max);
  const runs = [];
  let broken = true;
  for (let i = first; i < last; i++) {
    const centre = origin + (i + 0.5) * step;
    const [low, high] = [layer.lower.low[i], layer.upper.high[bucketAt(layer.upper, centre)]];
    if (Number.isNaN(low + high)) {
      broken = true;
      continue;
    }
    const x = Math.round(plot.valToPos(centre, "x", true));
    const previous = runs.at(-1)?.at(-1);
    if (previous?.[0] === x) {
      previous[1] = Math.min(previous[1], low);
      previous[2] = Math.max(previous[2], high);
    } else if (broken) {
      runs.push([[x, low, high]]);
    } else {
      runs.at(-1).push([x, low, high]);
    }
    broken = false;
  }
  return runs;
}

function bucketAt({ origin, step }, x) {
  return Math.floor((x - origin) / step);
}

function drawLayer(plot, layer, opacity) {
  const { ctx } = plot;
  const y = (value) => clamp(plot.valToPos(value, "y", true), -1e5, 1e5);
  const half = (plot.valToPos(layer.lower.step, "x", true) - plot.valToPos(0, "x", true)) / 2;
  ctx.beginPath();
  for (const run of runsOf(plot, layer)) {
    if (layer.bars) {
      for (const [x, , high] of run) ctx.rect(x - half, y(high), 2 * half, y(0) - y(high));
      continue;
    }
    ctx.moveTo(run[0][0] - (run.length === 1 ? 2 : 0), y(run[0][2]));
    for (const [x, , high] of run) ctx.lineTo(x, y(high));
    for (const [x, low] of run.reverse()) ctx.lineTo(x, y(low));
    ctx.closePath();
  }
  ctx.fillStyle = ctx.strokeStyle = layer.colour;
  ctx.globalAlpha = layer.isBand ? 0.22 : layer.bars ? 0.4 : 0.7 * opacity;
  ctx.fill();
  ctx.globalAlpha = layer.isBand ? 0.22 : opacity;
  ctx.lineWidth = (half > 1 && !layer.bars ? 1.4 : 1) * devicePixelRatio;
  ctx.lineJoin = "round";
  ctx.stroke();
  ctx.globalAlpha = 1;
}

function drawThreshold(plot, value) {
  const { ctx, bbox } = plot;
  const y = Math.round(plot.valToPos(value, "y", true)) + 0.5;
  ctx.strokeStyle = ALERT;
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([6 * devicePixelRatio, 4 * devicePixelRatio]);
  ctx.beginPath();
  ctx.moveTo(bbox.left, y);
  ctx.lineTo(bbox.left + bbox.width, y);
  ctx.stroke();
  ctx.setLineDash([]);
}

function drawPoints(plot, { at, colour }) {
  const { ctx } = plot;
  ctx.fillStyle = colour;
  ctx.strokeStyle = "#fff";
  ctx.lineWidth = devicePixelRatio;
  for (const [x, y] of at) {
    ctx.beginPath();
    ctx.arc(plot.valToPos(x + 0.5, "x", true), plot.valToPos(y, "y", true), 4.5 * devicePixelRatio, 0, 2 * Math.PI);
    ctx.fill();
    ctx.stroke();
  }
}

class LinePainter {
  constructor({ title, unit = "", height = 130, range, layers, thresholds = [], points = [], spans = [], hidden }) {
    Object.assign(this, { title, height, range, thresholds, spans, hidden });
    let lines = 0;
    this.layers = layers.map(({ name, line, upper, bars }) => {
      const lower = envelopeOf(line);
      const colour = COLOURS[(upper ? Math.max(0, lines - 1) : lines++) % COLOURS.length];
      return { name, lower, upper: upper ? envelopeOf(upper) : lower, isBand: !!upper, bars, colour };
    });
    this.points = points.map((kind, i) => ({ ...kind, colour: i ? COLOURS[(lines + i) % COLOURS.length] : ALERT }));
    const filled = this.layers.map((layer) => layer.lower).filter((line) => line.low.length);
    this.extent = [Math.min(...filled.map((line) => line.origin)), Math.max(...filled.map((line) => line.end))];
    this.yAxis = { label: unit, values: (_, ticks, __, ___, step) => ticks.map((tick) => tickText(tick, step)) };
    this.keys = [
      ...[...this.layers, ...this.points].map((item) => this.switchFor(item)),
      ...thresholds.map(({ name, value }) => element("span", "key", `╌ ${name} ${numberText(value, 4)}`)),
    ];
  }

  switchFor(item) {
    const key = legendKey(item.colour + (item.isBand ? "48" : ""), item.name);
    key.classList.add("switch");
    key.onclick = () => {
      item.off = key.classList.toggle("off");
      this.onChange();
    };
    return key;
  }

  shown(items) {
    return items.filter((item) => !item.off);
  }

  yRange(from, to) {
    if (this.range) return this.range;
    let [least, most] = [Infinity, -Infinity];
    const include = (value) => {
      if (value < least) least = value;
      if (value > most) most = value;
    };
    for (const { lower, upper, bars } of this.shown(this.layers)) {
      lower.low.subarray(...bucketsInView(lower, from, to).map((i) => Math.max(0, i))).forEach(include);
      upper.high.subarray(...bucketsInView(upper, from, to).map((i) => Math.max(0, i))).forEach(include);
      if (bars) include(0);
    }
    for (const { at } of this.shown(this.points)) at.forEach(([x, y]) => x >= from && x <= to && include(y));
    this.thresholds.forEach(({ value }) => include(value));
    if (least > most) return [0, 1];
    const margin = Math.max(0.06 * (most - least), Math.abs(most) * 1e-9, most > least ? 0 : Math.abs(most) / 10 || 1);
    return [least - margin, most + margin];
  }

  draw(plot) {
    fillSpans(plot, this.spans, "#6b778524");
    const layers = this.shown(this.layers);
    for (const layer of layers) drawLayer(plot, layer, layers.length > 1 ? 0.85 : 1);
    for (const { value } of this.thresholds) drawThreshold(plot, value);
    for (const kind of this.shown(this.points)) drawPoints(plot, kind);
  }

  describe(x) {
    const lines = this.shown(this.layers).slice(0, 16).flatMap(({ name, lower, upper }) => {
      const [low, high] = [lower.low[bucketAt(lower, x)], upper.high[bucketAt(upper, x)]];
      if (Number.isNaN(low + high)) return [];
      return `${name}: ${numberText(low)}${high > low ? ` to ${numberText(high)}` : ""}`;
    });
    return lines.join("\n");
  }
}
