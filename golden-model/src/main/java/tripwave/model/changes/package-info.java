/**
 * The changes in a whole {@link Series}: a {@link ChangeSearch} runs BOCD over it, and its {@link
 * RunTrace} places each {@link Change} with hindsight. A {@link ChangeStream} does the same for a
 * series that never ends. See docs/changes.md.
 */
package tripwave.model.changes;
