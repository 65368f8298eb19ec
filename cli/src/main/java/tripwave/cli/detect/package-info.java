/** The flags of {@code detect}, and its ranked table. */
package tripwave.cli.detect;
