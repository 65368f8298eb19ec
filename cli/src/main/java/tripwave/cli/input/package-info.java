/** The flags that say how to read a capture or a table. */
package tripwave.cli.input;
