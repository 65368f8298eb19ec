/**
 * What recorders write in a file's name. A recorder's convention is one entry in the list in {@link
 * RecorderNames}; any other name is searched for numbers with units.
 */
package tripwave.io.capture.internal.name;
