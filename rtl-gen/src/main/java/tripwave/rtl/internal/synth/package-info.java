/** Finds and runs Yosys and nextpnr, and reads their area and timing. */
package tripwave.rtl.internal.synth;
