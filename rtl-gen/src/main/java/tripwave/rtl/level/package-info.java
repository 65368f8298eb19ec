/** The front end that turns a sample into its level and its bin. */
package tripwave.rtl.level;
