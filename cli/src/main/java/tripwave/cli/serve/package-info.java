/** {@code serve}, which offers a simulated board to a host program. */
package tripwave.cli.serve;
