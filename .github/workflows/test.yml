# docs/platforms.md says what has run where.
name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, script: bash .ci/run }
          # These two machines have no OpenGL driver to rely on, so they only compile.
          - { os: windows-latest, script: python archive/make windows }
          - { os: macos-latest, script: tests/platforms macos }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    env:
      RUSTUP_TOOLCHAIN: "1.95"
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" -c clippy,rustfmt -t x86_64-pc-windows-gnu,aarch64-apple-darwin
      - if: runner.os == 'Windows'
        uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: ${{ matrix.script }}
      - if: runner.os == 'Linux'
        uses: actions/upload-artifact@v4
        with:
          name: archives
          path: target/archives
      - if: runner.os == 'Linux'
        uses: actions/upload-artifact@v4
        with:
          name: site
          path: target/site
