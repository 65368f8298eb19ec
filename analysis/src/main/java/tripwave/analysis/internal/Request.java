package tripwave.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.Listener;
import tripwave.io.FileKind;
import tripwave.io.capture.CaptureHints;
import tripwave.io.table.TableHints;

/** What the caller asked of any analysis. The public builders fill it in. */
public final class Request {
  public final List<Listener> listeners = new ArrayList<>();

  /** The files to write, by the name of their setting. */
  public final Map<String, Path> outputs = new LinkedHashMap<>();

  public CaptureHints captureHints = CaptureHints.NONE;
  public TableHints tableHints = TableHints.NONE;
  public @Nullable FileKind kind;
  public @Nullable String by;
  public @Nullable Engine engine;
  public @Nullable Path core;
  public @Nullable Integer lanes;
  public boolean verify;
  public boolean keepFindings = true;
}
