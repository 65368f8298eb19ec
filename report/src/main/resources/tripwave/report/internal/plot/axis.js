// An axis gives ticks as [position, label] pairs, and describes the position under the cursor.

function roundStep(least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * [1, 2, 5, 10].find((factor) => decade * factor >= least * 0.999);
}

function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  const count = clamp(Math.floor(to / step) - first + 1, 0, 100) || 0;
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

function plainAxis(label) {
  return {
    label,
    ticks(from, to, most) {
      const step = roundStep((to - from) / most);
      return multiples(step, from, to).map((at) => [at, tickText(at, step)]);
    },
  };
}

function countingAxis(counted) {
  return {
    label: counted,
    ticks: (from, to, most) =>
      multiples(Math.max(1, roundStep((to - from) / most)), from, to).map((at) => [at, at.toLocaleString("en-US")]),
    describe: (at) => `${counted} ${Math.floor(at).toLocaleString("en-US")}`,
  };
}

function secondsAxis(counted, rate) {
  return {
    label: "",
    ticks(from, to, most) {
      const last = to / rate;
      const [size, unit] = last < 1e-3 ? [1e-6, "µs"] : last < 1 ? [1e-3, "ms"] : [1, "s"];
      const each = rate * size;
      return plainAxis().ticks(from / each, to / each, most).map(([at, text]) => [at * each, `${text} ${unit}`]);
    },
    describe: (at) => `${numberText(at / rate, 7)} s, ${countingAxis(counted).describe(at)}`,
  };
}

const DAY = 86400;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, DAY, 2 * DAY, 7 * DAY, 14 * DAY];

function isoText(seconds) {
  return new Date(Math.round(seconds * 1000)).toISOString().replace("T", " ").replace("Z", "");
}

function clockTicks(from, to, most) {
  const least = (to - from) / most;
  const step = least < 0.5 ? roundStep(Math.max(least, 1e-3)) : CLOCK_STEPS.find((size) => size >= least);
  if (step) {
    const label = (time) => {
      const text = isoText(time);
      return time % DAY === 0 ? text.slice(0, 10) : text.slice(11, step < 1 ? 23 : step < 60 ? 19 : 16);
    };
    return multiples(step, from, to).map((time) => [time, label(time)]);
  }
  const month = 30.44 * DAY;
  const months = [1, 2, 3, 6].find((size) => size * month >= least) ?? 12 * roundStep(Math.max(1, least / month / 12));
  return multiples(months, 1970 * 12 + from / month - 1, 1970 * 12 + to / month + 1)
    .map((index) => new Date(0).setUTCFullYear(0, index) / 1000)
    .filter((time) => time >= from && time <= to)
    .map((time) => [time, isoText(time).slice(0, months < 12 ? 7 : 4)]);
}

// Straight lines between the known points, continued past both ends.
function interpolate(xs, ys, x) {
  let [low, high] = [0, xs.length - 1];
  if (x >= xs[low] && x <= xs[high]) {
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (xs[middle] <= x) low = middle;
      else high = middle;
    }
  }
  return ys[low] + ((ys[high] - ys[low]) * (x - xs[low])) / (xs[high] - xs[low]);
}

function clockAxis(counted, clock) {
  const [positions, times] = [[], []];
  let backwards = 0;
  clock.low.forEach((time, i) => {
    if (time < times.at(-1)) backwards++;
    if (Math.abs(time) < 1e11 && !(time <= times.at(-1))) {
      positions.push(clock.origin + i * clock.step);
      times.push(time);
    }
  });
  if (times.length < 2 || backwards > times.length / 50) return countingAxis(counted);
  const timeAt = (at) => interpolate(positions, times, at);
  return {
    label: times.at(-1) - times[0] < 2 * DAY ? `from ${isoText(times[0]).slice(0, 10)}` : "",
    ticks(from, to, most) {
      const ticks = [];
      for (const [time, text] of clockTicks(timeAt(from), timeAt(to), most)) {
        const at = interpolate(times, positions, time);
        // A gap in the log would pile its ticks on one spot.
        if (!ticks.length || at - ticks.at(-1)[0] > (0.7 * (to - from)) / most) ticks.push([at, text]);
      }
      return ticks;
    },
    describe: (at) => `${isoText(timeAt(Math.floor(at))).replace(".000", "")}, ${countingAxis(counted).describe(at)}`,
  };
}

function axisOf({ counted, rate, clock }) {
  if (clock) return clockAxis(counted, envelopeOf(clock));
  return rate ? secondsAxis(counted, rate) : countingAxis(counted);
}
