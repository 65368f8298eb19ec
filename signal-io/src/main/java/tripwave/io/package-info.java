/**
 * Files and streams. An {@link tripwave.io.Input} names where bytes come from, and {@link
 * tripwave.io.FileKind} tells which of the packages {@code capture}, {@code sweep} and {@code
 * table} reads them. Bad input throws {@link tripwave.io.InputException}.
 */
package tripwave.io;
