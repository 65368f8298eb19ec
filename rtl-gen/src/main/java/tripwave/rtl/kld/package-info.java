/** The divergence core. See docs/kld-core.md. */
package tripwave.rtl.kld;
