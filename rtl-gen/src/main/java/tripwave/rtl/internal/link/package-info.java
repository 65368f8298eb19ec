/** The FPGA's end of each link, and the queues that cross to the core's clock. */
package tripwave.rtl.internal.link;
