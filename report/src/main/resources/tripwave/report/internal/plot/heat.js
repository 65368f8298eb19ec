// Dark to bright, so that the order survives colour blindness and grey print.
const RAMP = ["#10143a", "#2c3a8c", "#1f74a6", "#1fa596", "#7fcb5a", "#fbe93c"];
const STATES = ["#eef1f5", "#9db7dd", "#f2b24c", "#12936a", "#9b4fc4"];

function channelsOf(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

// Red, green, blue and alpha for each of the 256 codes; code 0 is blank.
function paletteOf(stops, blend) {
  const bytes = new Uint8ClampedArray(4 * 256);
  for (let code = 1; code < 256; code++) {
    const exact = ((code - 1) / 254) * (stops.length - 1);
    const at = blend ? exact : Math.round(exact);
    const [below, above] = [channelsOf(stops[Math.floor(at)]), channelsOf(stops[Math.ceil(at)])];
    bytes.set([...below.map((value, i) => value + (above[i] - value) * (at % 1)), 255], 4 * code);
  }
  return new Uint32Array(bytes.buffer);
}

class HeatPainter {
  constructor(panel) {
    const { title, height, hidden, map, categories, unit } = panel;
    Object.assign(this, { panel, title, height, hidden, map, codes: bytesOf(map.colours), extent: [map.origin, map.end] });
    if (categories.length) {
      const stops = categories.map((_, i) => (i > 1 && i === categories.length - 1 ? ALERT : STATES[i % STATES.length]));
      this.palette = paletteOf(stops, false);
      this.keys = categories.map((name, i) => legendKey(stops[i], name));
    } else {
      this.palette = paletteOf(RAMP, true);
      const key = legendKey(`linear-gradient(to right, ${RAMP})`, `${numberText(map.high, 3)} ${unit}`);
      key.firstChild.className = "ramp";
      key.prepend(numberText(map.low, 3));
      this.keys = [key];
    }
    const reach = panel.yUnit === "Hz" ? Math.max(...panel.yRange.map(Math.abs)) : 1;
    const power = clamp(Math.floor(Math.log10(reach) / 3), 0, 3);
    this.yScale = 1000 ** power;
    this.yUnit = ["", "k", "M", "G"][power] + panel.yUnit;
    this.yAxis = panel.rowNames.length ? this.namedAxis() : {
      label: this.yUnit,
      values: (_, ticks, __, ___, step) => ticks.map((tick) => tickText(tick / this.yScale, step / this.yScale)),
    };
  }

  namedAxis() {
    const { rowNames, yRange: [bottom, top] } = this.panel;
    const rows = multiples(Math.ceil((14 * rowNames.length) / this.height), 0, rowNames.length - 1);
    const short = (name) => (name.length > 10 ? `…${name.slice(-9)}` : name);
    return {
      size: 78,
      splits: () => rows.map((row) => bottom + ((row + 0.5) * (top - bottom)) / this.map.rows),
      values: () => rows.map((row) => short(rowNames[row])),
    };
  }

  yRange() {
    return this.panel.yRange;
  }

  // Each pixel takes the brightest cell under it; the canvas's own scaling would drop thin ones.
  picture(from, to, width, height) {
    const { origin, step, end, rows, rowsPerCell, height: cells } = this.map;
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    const pooled = new Uint8Array(cells);
    const cellsPerPixel = rows / rowsPerCell / height;
    const under = (low, high) => {
      const first = Math.min(Math.round(low), Math.floor((low + high) / 2));
      return [first, Math.max(first + 1, Math.round(high))];
    };
    const cellsUnder = Array.from({ length: height }, (_, y) => under(y * cellsPerPixel, (y + 1) * cellsPerPixel));
    for (let x = 0; x < width; x++) {
      const [left, right] = [x, x + 1].map((edge) => from + ((to - from) * edge) / width);
      if (right <= origin || left >= end) continue;
      const [first, last] = under((left - origin) / step, (right - origin) / step);
      pooled.fill(0);
      const stop = Math.min(this.codes.length, (right >= end ? last + 1 : last) * cells);
      for (let at = Math.max(0, first) * cells; at < stop; at++) {
        if (this.codes[at] > pooled[at % cells]) pooled[at % cells] = this.codes[at];
      }
      for (let y = 0; y < height; y++) {
        let code = 0;
        const top = y === height - 1 ? cells : Math.min(cells, cellsUnder[y][1]);
        for (let cell = cellsUnder[y][0]; cell < top; cell++) code = Math.max(code, pooled[cell]);
        pixels[(height - 1 - y) * width + x] = this.palette[code];
      }
    }
    return image;
  }

  draw(plot) {
    const { ctx, bbox, scales } = plot;
    const [width, height] = [bbox.width, bbox.height].map((size) => Math.max(1, Math.round(size)));
    ctx.putImageData(this.picture(scales.x.min, scales.x.max, width, height), bbox.left, bbox.top);
    ctx.beginPath();
    for (const [start, end, bottom, top] of this.panel.boxes) {
      const [left, right] = [start, end].map((x) => clamp(plot.valToPos(x, "x", true), -10, 1e5));
      const [upper, lower] = [top, bottom].map((y) => plot.valToPos(y, "y", true));
      ctx.rect(left - 1, upper - 1, right - left + 2, lower - upper + 2);
    }
    ctx.strokeStyle = "#ff4d5e";
    ctx.lineWidth = 1.5 * devicePixelRatio;
    ctx.stroke();
  }

  describe(x, y) {
    const { map, panel } = this;
    const [bottom, top] = panel.yRange;
    const row = clamp(Math.floor(((y - bottom) / (top - bottom)) * map.rows), 0, map.rows - 1);
    const code = this.codes[bucketAt(map, x) * map.height + Math.floor(row / map.rowsPerCell)];
    if (!code) return "";
    const value = map.low + ((code - 1) / 254) * (map.high - map.low);
    const beyond = code === 1 ? "≤ " : code === 255 ? "≥ " : "";
    const place = panel.rowNames[row] ?? `${numberText(y / this.yScale, 6)} ${this.yUnit}`.trim();
    return `${place}: ${panel.categories[Math.round(value)] ?? `${beyond}${numberText(value, 3)} ${panel.unit}`}`;
  }
}
