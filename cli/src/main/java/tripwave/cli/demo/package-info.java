/** The demo, which writes synthetic scenes and runs real commands on them. */
package tripwave.cli.demo;
