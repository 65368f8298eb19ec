/** {@code doctor}, which says which outside tools are present. */
package tripwave.cli.doctor;
