/**
 * A sample's power on a logarithmic scale, and the bins that split that scale, as the cores compute
 * them.
 */
package tripwave.model.level;
