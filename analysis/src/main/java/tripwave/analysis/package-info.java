/**
 * What tripwave's five analysis commands do, for a Java program. Choose {@link
 * tripwave.analysis.Detect}, {@link tripwave.analysis.Changes}, {@link tripwave.analysis.Predict},
 * {@link tripwave.analysis.Fuse} or {@link tripwave.analysis.Outliers}, change any settings, and
 * run it on a file. A setting has the name of the command's flag, and a finding has the keys of the
 * command's JSON.
 */
package tripwave.analysis;
