/** What all the readers share: streams, compression, JSON and the wording of warnings. */
package tripwave.io.internal;
