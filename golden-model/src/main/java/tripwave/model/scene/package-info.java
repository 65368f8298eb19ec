/** Seeded synthetic signals with known faults, for demonstrations and tests. */
package tripwave.model.scene;
