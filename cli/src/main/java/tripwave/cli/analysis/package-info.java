/** What the five analysis commands share: their common flags, and the printing of a run. */
package tripwave.cli.analysis;
