# shellcheck shell=bash
# Runs a main class from the tests folder. Sourced by tests/bench and tests/experiment.

# Usage: run_measurement ROOT CLASS [ARGUMENT...]
run_measurement() {
  local root=$1 built=$1/tests/target/measure
  shift
  ensure_tools jdk mvn verilator c++ iverilog yosys nextpnr-ice40 icepack
  cd "$root" || return
  mvn -B -q -Pmeasure -pl tests -am -DskipTests package >&2
  exec "$(java_command java)" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED \
    -Djava.awt.headless=true -Dtripwave.root="$root" \
    -cp "$built/test-classes:$(cat "$built/classpath")" "$@"
}
