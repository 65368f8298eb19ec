package tripwave.rtl.monitor;

import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Value;

/**
 * What a reducer gives.
 *
 * @param valid set with each result
 * @param result a monitor result
 * @param alarm set while the reducer sees something
 * @param busy set during work that outlasts the result's stage
 */
record Report(Value valid, Value result, Value alarm, Value busy) implements Bundle<Report> {}
