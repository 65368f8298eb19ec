name: tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    # As root on Debian, tests/run installs the simulators and synthesis tools without asking.
    container: debian:bookworm
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        java: ['17', '25']
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - run: tests/run
