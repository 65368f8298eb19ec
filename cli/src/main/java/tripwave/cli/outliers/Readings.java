package tripwave.cli.outliers;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was read from the input, whatever its kind. */
record Readings(
    String name,
    List<Path> files,
    Timeline timeline,
    List<Track> tracks,
    @Nullable Waterfall waterfall,
    List<String> warnings) {}
