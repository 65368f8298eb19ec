/** Blocks that cores are made of: counters, queues, delay lines, multipliers and logarithms. */
package tripwave.rtl.parts;
