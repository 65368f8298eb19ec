/** Lines up tables, sweep logs or captures as rows of sensors, and makes one decision from them. */
package tripwave.analysis.internal.fuse;
