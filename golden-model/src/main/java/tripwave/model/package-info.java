/**
 * The golden model. Its packages hold every algorithm, as a floating-point reference and, where
 * there is a core, as a bit-true model. Nothing here opens a file, starts a thread or prints.
 */
package tripwave.model;
