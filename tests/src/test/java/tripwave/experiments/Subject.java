package tripwave.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.kind.CoreKinds;

/** A core at the size that fits an iCE40HX8K, and the test class that co-simulates it. */
record Subject(Core core, String testClass) {
  private static final Pattern INSTANCE = Pattern.compile("(?m)^  (tw_\\w+) u_\\w+ \\($");
  private static final Map<String, Map<String, Integer>> SIZES =
      Map.of(
          "kld",
          Map.of("sampleBits", 12, "maxWindow", 255, "maxPeriod", 16_384),
          "fft",
          Map.of("points", 32, "sampleBits", 8, "wordBits", 10, "window", 1),
          "monitor",
          Map.of("sampleBits", 12, "maxWindow", 255, "maxPeriod", 1024));
  private static final Launcher JUNIT = LauncherFactory.create();

  /** Returns the cores with these names, or all of them for none. */
  static List<Subject> named(List<String> names) {
    return (names.isEmpty() ? CoreKinds.names() : names)
        .stream().filter(CoreKinds.names()::contains).map(Subject::of).toList();
  }

  private static Subject of(String name) {
    Core core = CoreKinds.named(name).core(SIZES.getOrDefault(name, Map.of()));
    return new Subject(
        core, Character.toUpperCase(name.charAt(0)) + name.substring(1) + "CoreTest");
  }

  String module() {
    return "tw_" + core.name();
  }

  /** Returns the files of the bare core, out of those of a design that holds it. */
  Map<String, String> filesIn(Verilog design) {
    Map<String, String> files = new TreeMap<>();
    collect(design, module(), files);
    return files;
  }

  /** Runs the test methods in turn, and returns the first failure. */
  Optional<String> firstFailure() {
    for (MethodSource method : methods()) {
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      JUNIT.execute(
          request(DiscoverySelectors.selectMethod(method.getJavaClass(), method.getJavaMethod())),
          listener);
      for (var failure : listener.getSummary().getFailures()) {
        return Optional.of(method.getMethodName() + ": " + failure.getException());
      }
    }
    return Optional.empty();
  }

  private List<MethodSource> methods() {
    TestPlan plan =
        JUNIT.discover(request(DiscoverySelectors.selectClass("tripwave.cosim." + testClass)));
    List<MethodSource> methods = new ArrayList<>();
    for (var root : plan.getRoots()) {
      for (var test : plan.getDescendants(root)) {
        if (test.getSource().orElse(null) instanceof MethodSource method) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  private static LauncherDiscoveryRequest request(DiscoverySelector selector) {
    return LauncherDiscoveryRequestBuilder.request().selectors(selector).build();
  }

  private static void collect(Verilog design, String module, Map<String, String> files) {
    String text = design.files().get(module + ".v");
    files.put(module + ".v", text);
    INSTANCE.matcher(text).results().forEach(found -> collect(design, found.group(1), files));
  }
}
