package tripwave.cli.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The request to finish early. The first signal makes it; a second ends the process. */
final class Stop {
  private static final int EXIT_INTERRUPTED = 130;

  /** Wrappers such as timeout(1) pass one signal on twice. */
  private static final long ECHO_NANOS = 300_000_000;

  private final AtomicBoolean needsHandler;
  private final Thread commandThread = Thread.currentThread();
  private volatile boolean requested;
  private volatile long requestedAt;

  Stop(boolean catchSignals) {
    needsHandler = new AtomicBoolean(catchSignals);
  }

  boolean poll() {
    if (needsHandler.get() && needsHandler.getAndSet(false)) {
      catchSignals();
    }
    if (Thread.currentThread() == commandThread && Thread.interrupted()) {
      request();
    }
    return requested;
  }

  boolean wasRequested() {
    return requested;
  }

  void request() {
    if (!requested) {
      requestedAt = System.nanoTime();
      requested = true;
    }
  }

  private void onSignal() {
    if (requested && System.nanoTime() - requestedAt > ECHO_NANOS) {
      System.exit(EXIT_INTERRUPTED);
    }
    request();
  }

  /**
   * A shutdown hook would race the hooks that delete temporary files, so this uses the JDK's signal
   * class; by reflection, since javac warns of any direct use.
   */
  private void catchSignals() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      InvocationHandler action =
          (proxy, method, arguments) -> {
            onSignal();
            return null;
          };
      Object handler =
          Proxy.newProxyInstance(Stop.class.getClassLoader(), new Class<?>[] {handlerType}, action);
      for (String name : List.of("INT", "TERM")) {
        Object named = signal.getConstructor(String.class).newInstance(name);
        signal.getMethod("handle", signal, handlerType).invoke(null, named, handler);
      }
    } catch (ReflectiveOperationException e) {
      // On a runtime without the class, or under -Xrs, Ctrl-C keeps its usual meaning.
    }
  }
}
