/**
 * What both ends of the wire agree on: frames, register maps and the fields of results. See
 * docs/protocol.md.
 */
package tripwave.protocol;
