/** {@code probe}, which identifies a board and tests its link. */
package tripwave.cli.probe;
