# shellcheck shell=bash
# Starts tripwave's JVM. Sourced, after tools.sh, by the checkout's launcher and the release's.

# The serial and USB links load native libraries, of which JDK 24 and later warn unless told.
JVM_OPTIONS=(-XX:+UseSerialGC --enable-native-access=ALL-UNNAMED)

# A tool that cannot be had is not fatal here: the command says what it does without it.
ensure_command_tools() {
  local root=$1
  shift
  case " $* " in
    *" --help "* | *" -h "* | " demo samples ") ;;
    *[\ =]icarus\ *) ensure_tools iverilog || true ;;
    *[\ =]verilator\ * | " serve "*) ensure_tools verilator c++ || true ;;
    " demo "*) ensure_tools verilator c++ iverilog yosys nextpnr-ice40 || true ;;
    " build "*) ensure_board_tools "$root/constraints" "$@" || true ;;
  esac
}

# Keeps the classes that a run loads in a file that the JVM maps, so that later runs start sooner.
# A failure leaves an empty file, which is neither used nor tried again.
archive_classes() {
  local java=$1 classpath=$2 archive=$3 scratch
  { mkdir -p "$(dirname "$archive")" && scratch=$(mktemp -d "$archive.XXXXXX"); } 2>/dev/null || return 0
  "$java" "${JVM_OPTIONS[@]}" -XX:ArchiveClassesAtExit="$scratch/classes" -cp "$classpath" \
    tripwave.cli.Rehearsal "$scratch" </dev/null >/dev/null 2>&1 || : >"$scratch/classes"
  mv -f "$scratch/classes" "$archive" 2>/dev/null || : >"$archive"
  rm -rf "$scratch"
}

# Usage: launch ROOT CLASSPATH CLASS_ARCHIVE NEWEST_FILE ARGUMENT...
launch() {
  local root=$1 classpath=$2 archive=$3 newest=$4 java own=("${JVM_OPTIONS[@]}") users
  shift 4
  java=$(command -v "$(java_command java)") || {
    ensure_tools jdk || exit 1
    java=$(command -v "$(java_command java)")
  }
  ensure_command_tools "$root" "$@"
  if [ ! -e "$archive" ] || [ "$newest" -nt "$archive" ] || [ "$java" -nt "$archive" ]; then
    archive_classes "$java" "$classpath" "$archive"
  fi
  # The JVM would report an archive that it cannot use on standard output.
  [ ! -s "$archive" ] || own+=(-XX:SharedArchiveFile="$archive" -Xshare:auto '-Xlog:cds*=off')
  read -r -a users <<<"${TRIPWAVE_JAVA_OPTS:-}"
  exec "$java" "${own[@]}" ${users[@]+"${users[@]}"} -cp "$classpath" tripwave.cli.Main "$@"
}
