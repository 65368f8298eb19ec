/**
 * Drives a board. A {@code Link} carries bytes over a UART, USB or PCIe, a {@code Device} speaks
 * the wire protocol over it, and each core has a device with the interface of its bit-true model.
 * See docs/links.md.
 */
package tripwave.driver;
