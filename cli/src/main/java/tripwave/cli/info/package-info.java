/** {@code info}, which says what a capture, a sweep log or a table holds. */
package tripwave.cli.info;
