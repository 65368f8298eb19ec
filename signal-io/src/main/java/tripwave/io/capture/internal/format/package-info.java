/**
 * The file formats of captures. A format is a class that can recognise a file and parse it into a
 * layout, and one line in the list in {@link Containers}.
 */
package tripwave.io.capture.internal.format;
