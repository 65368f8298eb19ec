package tripwave.analysis.internal.watch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import tripwave.analysis.Finding;
import tripwave.analysis.Listener;
import tripwave.analysis.internal.Session;

/**
 * Runs a program for each event, with the event as JSON on its input. The watch never waits for it.
 */
public final class EventCommand implements Listener {
  private static final int MOST_WAITING = 100;
  private static final long MOST_SECONDS = 60;

  private final List<String> command;
  private final Queue<String> problems = new ConcurrentLinkedQueue<>();
  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private final ThreadPoolExecutor thread;

  public EventCommand(List<String> command) {
    this.command = List.copyOf(command);
    thread =
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING),
            (task, pool) -> complain("is too slow, so it misses some events"));
  }

  @Override
  public void found(Finding finding) {
    if (finding.type().equals("event")) {
      String json = finding.toString();
      thread.execute(() -> run(json));
    }
  }

  /** Gives a warning for each new problem. */
  void report(Session session) {
    for (String problem; (problem = problems.poll()) != null; ) {
      session.warn("the command of `onEvent` " + problem);
    }
  }

  /** Waits for the runs that are still owed. */
  void finish(Session session) {
    thread.shutdown();
    try {
      if (!thread.awaitTermination(MOST_SECONDS, TimeUnit.SECONDS)) {
        thread.shutdownNow();
        complain("is too slow, so it misses some events");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    report(session);
  }

  private void run(String json) {
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      complain("cannot start: " + e.getMessage());
      return;
    }
    try (OutputStream input = process.getOutputStream()) {
      input.write((json + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException unread) {
      // A program need not read its input.
    }
    try {
      if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
        complain("was ended after " + MOST_SECONDS + " s");
      } else if (process.exitValue() != 0) {
        complain("exited with " + process.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroy();
    }
  }

  private void complain(String problem) {
    if (seen.add(problem)) {
      problems.add(problem);
    }
  }
}
