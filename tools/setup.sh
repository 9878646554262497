#!/bin/sh
# Install what is missing on Debian 12 or 13, and make .venv. Usage: tools/setup.sh run|test|docs|chroot|wine
set -eu
cd "$(dirname "$0")/.."

TO_RUN="qgis python3-qgis python3-gdal python3-venv python3-numpy python3-scipy python3-shapely
        python3-pandas python3-geopandas python3-matplotlib proj-bin fonts-dejavu-core ca-certificates"
TO_TEST="git python3-networkx chromium poppler-utils gdal-bin postgresql postgresql-postgis xvfb xauth xdotool"

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    missing=""
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing"
    as_root apt-get update -qq
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

# Debian's own Python is the one that has QGIS. numpy stays at the system's version, which QGIS was built for.
make_venv() {
    .venv/bin/python -m pip --version >/dev/null 2>&1 || /usr/bin/python3 -m venv --clear --system-site-packages .venv
    # Debian 12's shapely is too old. Later wheels than 2.0 hold a newer GEOS than its QGIS, and the two would mix.
    /usr/bin/python3 -c "from shapely import from_wkb" 2>/dev/null ||
        .venv/bin/python -m pip install -q --no-deps "shapely>=2.0,<2.1"
    .venv/bin/python -m pip install -q --no-deps "epanet-plus>=0.3.1"
}

if ! command -v apt-get >/dev/null; then
    echo "This set-up is for Debian. On other systems, see docs/install.md." >&2
    exit 1
fi
# shellcheck disable=SC2086
case "${1:-}" in
    run) install_packages $TO_RUN; make_venv ;;
    test) install_packages $TO_RUN $TO_TEST; make_venv; .venv/bin/python -m pip install -q -r tools/requirements-test.txt ;;
    docs)
        install_packages python3-venv ca-certificates
        [ -x .venv-docs/bin/pip ] || /usr/bin/python3 -m venv .venv-docs
        .venv-docs/bin/python -m pip install -q -r tools/requirements-docs.txt ;;
    chroot) install_packages debootstrap ;;
    wine) install_packages $TO_RUN wine wine64; make_venv ;;
    *) echo "Usage: $0 run|test|docs|chroot|wine" >&2 && exit 2 ;;
esac
