/** Checks and buffers that the algorithms share. */
package tripwave.model.internal;
