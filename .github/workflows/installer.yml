# Builds drtcalc-setup.exe for a tag, tests it under Wine, and keeps it as an artifact.
# Set the repository's variables PYTHON_EMBED_VERSION and PYTHON_EMBED_SHA256: docs/installer.md.
name: installer

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    env:
      CI: "true"
      PYTHON_VERSION: ${{ vars.PYTHON_EMBED_VERSION }}
      PYTHON_SHA256: ${{ vars.PYTHON_EMBED_SHA256 }}
    steps:
      - uses: actions/checkout@v4

      - name: Install the tools
        run: |
          bash .ci/packages ca-certificates curl python3-venv \
            wine wine64 gcc-mingw-w64-x86-64-win32 nsis fonts-dejavu-core
          python3 -m venv .venv
          .venv/bin/pip install -q -e ".[dev,installer]"

      - name: Check that the tag is the version
        run: test "drtcalc ${GITHUB_REF_NAME#v}" = "$(.venv/bin/drtcalc --version)"

      - name: Build
        run: |
          zip="python-${PYTHON_VERSION:?}-embed-amd64.zip"
          curl --fail --location --output "/tmp/$zip" "https://www.python.org/ftp/python/$PYTHON_VERSION/$zip"
          .venv/bin/python -m installer --python-zip "/tmp/$zip" --sha256 "${PYTHON_SHA256:?}"
          (cd dist && sha256sum drtcalc-setup.exe >drtcalc-setup.exe.sha256)

      - name: Install, use and remove it
        run: DRTCALC_SETUP="$PWD/dist/drtcalc-setup.exe" .venv/bin/pytest -m wine tests/installer

      - uses: actions/upload-artifact@v4
        with:
          name: drtcalc-setup
          path: dist/drtcalc-setup.exe*
          if-no-files-found: error
