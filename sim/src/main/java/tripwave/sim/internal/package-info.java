/** Builds simulators, caches the builds, and talks to them over pipes. */
package tripwave.sim.internal;
