/**
 * Turns the excursions of the divergence into what happened: it joins a disturbance with its echo a
 * period later, and folds evenly spaced events into patterns.
 */
package tripwave.model.events;
