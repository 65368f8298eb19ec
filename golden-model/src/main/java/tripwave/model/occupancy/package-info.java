/** Spectrum occupancy: the share of a band's bins that are above a threshold, sweep by sweep. */
package tripwave.model.occupancy;
