# shellcheck shell=bash
# Finds the tools that tripwave needs and installs the missing ones. Sourced, never run.

say() { printf 'tripwave: %s\n' "$*" >&2; }

java_command() { printf '%s' "${JAVA_HOME:+$JAVA_HOME/bin/}$1"; }

has_jdk() {
  local version
  version=$("$(java_command javac)" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ]
}

has_tool() {
  case $1 in
    jdk) has_jdk ;;
    venv) python3 -c 'import ensurepip' 2>/dev/null ;;
    libftdi) { /sbin/ldconfig -p | grep libftdi1 || brew list libftdi; } >/dev/null 2>&1 ;;
    # macOS has a c++ that only offers to install the real one.
    c++) c++ --version >/dev/null 2>&1 ;;
    chromium) command -v chromium >/dev/null || [ -d /Applications/Chromium.app ] ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

debian_package() {
  case $1 in
    jdk) echo default-jdk-headless ;;
    mvn) echo maven ;;
    c++) echo g++ ;;
    icepack | iceprog) echo fpga-icestorm ;;
    openFPGALoader) echo openfpgaloader ;;
    venv) echo python3-venv ;;
    libftdi) echo libftdi1-2 ;;
    *) echo "$1" ;;
  esac
}

homebrew_package() {
  case $1 in
    jdk) echo openjdk@21 ;;
    mvn) echo maven ;;
    iverilog) echo icarus-verilog ;;
    icepack | iceprog) echo icestorm ;;
    openFPGALoader) echo openfpgaloader ;;
    venv) echo python ;;
    *) echo "$1" ;;
  esac
}

# Homebrew keeps its JDKs off the PATH.
find_homebrew_jdk() {
  local home
  if [ -z "${JAVA_HOME:-}" ] && command -v brew >/dev/null; then
    home=${HOMEBREW_PREFIX:-$(brew --prefix)}/opt/openjdk@21/libexec/openjdk.jdk/Contents/Home
    if [ -d "$home" ]; then export JAVA_HOME=$home; fi
  fi
}

# Root needs no consent. The question goes to the terminal, since standard input may hold samples.
consents_to() {
  local answer
  [ "$(id -u)" -ne 0 ] || return 0
  if [ -t 2 ] && read -r -p "tripwave: run '$*'? [y/N] " answer </dev/tty; then
    case $answer in [yY]*) return 0 ;; esac
  fi
  say "nothing was installed. To do it yourself: $*"
  return 1
}

install_with_apt() {
  local tool packages=() as_root=(env)
  for tool in "$@"; do packages+=("$(debian_package "$tool")"); done
  [ "$(id -u)" -eq 0 ] || as_root=(sudo env)
  consents_to sudo apt-get install "${packages[@]}" || return 1
  say "installing ${packages[*]}"
  "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${packages[@]}" </dev/null >&2
}

install_with_homebrew() {
  local tool
  for tool in "$@"; do
    if [ "$tool" = c++ ]; then
      consents_to xcode-select --install && xcode-select --install >&2
    elif consents_to brew install "$(homebrew_package "$tool")"; then
      say "installing $(homebrew_package "$tool")"
      brew install "$(homebrew_package "$tool")" </dev/null >&2
    fi
  done
  find_homebrew_jdk
}

# Usage: ensure_tools TOOL...   Fails if one is still missing afterwards.
ensure_tools() {
  local tool missing=()
  for tool in "$@"; do has_tool "$tool" || missing+=("$tool"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "missing: ${missing[*]}"
  if command -v apt-get >/dev/null; then
    install_with_apt "${missing[@]}" || true
  elif command -v brew >/dev/null; then
    install_with_homebrew "${missing[@]}" || true
  else
    say "found neither apt-get nor Homebrew (https://brew.sh); install them with your package manager"
  fi
  for tool in "${missing[@]}"; do
    if ! has_tool "$tool"; then
      if [ "$tool" = jdk ]; then tool="a JDK, version 17 or later (JAVA_HOME chooses one),"; fi
      say "$tool is still missing"
      return 1
    fi
  done
}

# Usage: ensure_board_tools CONSTRAINTS_FOLDER ARGUMENT...   The arguments are those of `build`.
# The kind of a board's pin file tells its family, so a new board needs no entry here.
ensure_board_tools() {
  local pins=$1 word previous='' board='' tools=(yosys) programmer=''
  shift
  for word in "$@"; do
    case $word in
      --board=*) board=${word#--board=} ;;
      --sources-only) return 0 ;;
      *) [ "$previous" != --board ] || board=$word ;;
    esac
    previous=$word
  done
  pins=$pins/$(printf '%s' "$board" | tr '[:upper:]' '[:lower:]')
  if [ -f "$pins.pcf" ]; then
    tools+=(nextpnr-ice40 icepack)
    programmer=iceprog
  elif [ -f "$pins.lpf" ]; then
    # Without native tools, `build` puts PyPI's into a Python environment.
    { has_tool nextpnr-ecp5 && has_tool ecppack; } || tools+=(venv)
    programmer=openFPGALoader
  elif [ ! -f "$pins.xdc" ]; then
    return 0
  fi
  case " $* " in *" --program "*) [ -z "$programmer" ] || tools+=("$programmer") ;; esac
  ensure_tools "${tools[@]}"
}

find_homebrew_jdk
