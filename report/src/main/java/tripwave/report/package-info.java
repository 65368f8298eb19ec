/** Writes any analysis as one self-contained HTML page; see {@link tripwave.report.Report}. */
package tripwave.report;
