/** One layout for each analysis, which gathers its pictures while the run goes on. */
package tripwave.report.internal.pages;
