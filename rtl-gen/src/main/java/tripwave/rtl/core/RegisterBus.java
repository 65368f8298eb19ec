package tripwave.rtl.core;

import tripwave.rtl.hdl.Value;

/**
 * One register access at a time. Address and data must hold from the pulse until it is done.
 *
 * @param address the word address
 * @param data what to write
 * @param write a pulse that starts a write
 * @param read a pulse that starts a read
 */
public record RegisterBus(Value address, Value data, Value write, Value read) {}
