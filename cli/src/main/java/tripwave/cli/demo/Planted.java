package tripwave.cli.demo;

/** A disturbance put into a scene, over samples or rows from {@code start} up to {@code end}. */
record Planted(String name, long start, long end) {}
