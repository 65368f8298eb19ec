package tripwave.driver;

import tripwave.protocol.Frames;

/** Turns the words of results frames back into results, which may span frames. */
final class ResultAssembler {
  private final int[] record;
  private int filled;

  ResultAssembler(int resultWords) {
    record = new int[resultWords];
  }

  void accept(int[] words, int count, ResultSink sink) {
    for (int n = 0; n < count; ) {
      if (filled == 0 && Frames.FULL_RESULT.of(words[n]) == 0) {
        int first = n;
        while (n < count && Frames.FULL_RESULT.of(words[n]) == 0) {
          n++;
        }
        sink.shortResults(words, first, n - first);
      } else {
        record[filled++] = words[n++];
        if (filled == record.length) {
          filled = 0;
          sink.fullResult(record);
        }
      }
    }
  }
}
