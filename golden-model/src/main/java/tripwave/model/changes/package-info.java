/**
 * The changes in a whole {@link Series}: a {@link ChangeSearch} runs BOCD over it, and its {@link
 * RunTrace} places each {@link Change} with hindsight. See docs/changes.md.
 */
package tripwave.model.changes;
