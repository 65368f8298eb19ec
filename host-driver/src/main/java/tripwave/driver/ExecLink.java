package tripwave.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A child process's standard input and output, such as those of ssh running a mailbox's pump. */
final class ExecLink implements Link {
  private static final int MOST_COMPLAINT = 300;

  private final String name;
  private final Process process;
  private final Thread complaints = new Thread(this::hearComplaints, "tripwave link errors");
  private volatile String complaint = "";

  private ExecLink(String name, Process process) {
    this.name = name;
    this.process = process;
  }

  static Link open(String name, List<String> command) {
    try {
      ExecLink link = new ExecLink(name, new ProcessBuilder(command).start());
      link.complaints.setDaemon(true);
      link.complaints.start();
      return link;
    } catch (IOException e) {
      throw new DeviceException(
          name
              + ": cannot start "
              + command.get(0)
              + ".\nCheck that it is installed, and on the PATH.",
          e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      process.getOutputStream().write(bytes, offset, length);
      process.getOutputStream().flush();
    } catch (IOException closed) {
      throw ended();
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = process.getInputStream().read(bytes, offset, length);
    if (count < 0) {
      throw ended();
    }
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  @Override
  public void close() {
    // Process.destroy would wait for the lock that a blocked write holds.
    process.descendants().forEach(ProcessHandle::destroy);
    process.toHandle().destroy();
  }

  private IOException ended() {
    try {
      complaints.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return new IOException(
        "the command has ended" + (complaint.isEmpty() ? "" : " (" + complaint + ")"));
  }

  private void hearComplaints() {
    byte[] bytes = new byte[MOST_COMPLAINT];
    try (InputStream errors = process.getErrorStream()) {
      for (int count; (count = errors.read(bytes)) > 0; ) {
        String all =
            (complaint + new String(bytes, 0, count, StandardCharsets.UTF_8))
                .replaceAll("[\\s\\p{Cntrl}]+", " ");
        complaint = all.substring(Math.max(0, all.length() - MOST_COMPLAINT)).strip();
      }
    } catch (IOException closed) {
      // There is no more to hear.
    }
  }
}
