/** The shell, which puts any core behind the wire protocol. */
package tripwave.rtl.internal.shell;
