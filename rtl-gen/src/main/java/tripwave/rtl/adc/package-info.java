/**
 * A converter in front of a core: its pins, the crossing to the core's clock, and a ring that keeps
 * the samples about a trigger.
 */
package tripwave.rtl.adc;
