const report = JSON.parse(document.getElementById("data").textContent);

const COLOURS = ["#2563c9", "#e8830c", "#12936a", "#9b4fc4", "#0e9fb8", "#8a6240", "#d9569b", "#6b7785"];
const ALERT = "#d92d3a";

// Strings become text nodes, so nothing in the data is ever read as markup.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function realsOf({ floats, doubles }) {
  return new (floats ? Float32Array : Float64Array)(bytesOf(floats ?? doubles).buffer);
}

function envelopeOf(packed) {
  const low = realsOf(packed.low);
  return { ...packed, low, high: packed.high ? realsOf(packed.high) : low };
}

function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}

function numberText(value, digits = 5) {
  const size = Math.abs(value);
  if (size >= 1e4 && size < 1e12 && digits <= 5) return String(Math.round(value));
  const rounded = Number(value.toPrecision(digits));
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

function tickText(value, step) {
  return Math.abs(value) < step * 1e-6 ? "0" : numberText(value, 12);
}

function legendKey(colour, name) {
  const swatch = element("i");
  swatch.style.background = colour;
  return element("span", "key", swatch, name);
}
