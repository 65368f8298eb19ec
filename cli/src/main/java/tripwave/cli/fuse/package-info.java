/** The flags of {@code fuse}. */
package tripwave.cli.fuse;
