# Sourced by the other scripts: installs what is missing on Debian or Ubuntu, and sets up a QGIS without a screen.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${GEODEF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/geodef}
export QT_QPA_PLATFORM=offscreen

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    local missing=() package
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        echo "Installing ${missing[*]}"
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
    fi
}

install_qgis() {
    # Without OpenBLAS, NumPy gets a reference library that is many times slower.
    install_packages qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy python3-pyproj \
        python3-matplotlib proj-bin libopenblas0-pthread fonts-dejavu-core
}

# The tools live beside the system's packages, because only the system's Python can import QGIS.
install_tools() {
    install_qgis
    install_packages python3-geopandas python3-venv ca-certificates git poppler-utils xvfb xauth
    python=$cache/venv/bin/python
    if ! cmp -s "$root/scripts/requirements.txt" "$cache/venv/requirements.txt" || ! "$python" -c 'import pytest'; then
        /usr/bin/python3 -m venv --clear --system-site-packages "$cache/venv"
        "$python" -m pip install --quiet --requirement "$root/scripts/requirements.txt"
        cp "$root/scripts/requirements.txt" "$cache/venv/requirements.txt"
    fi
}

# A QGIS profile in the given folder that has only this plugin.
use_profile() {
    mkdir -p "$1/plugins"
    ln -sfn "$root" "$1/plugins/geodef"
    export QGIS_PLUGINPATH=$1/plugins QGIS_CUSTOM_CONFIG_PATH=$1/profile
    # Debian 12's wrapper passes an option that the program does not know.
    qgis_process=$(command -v qgis_process.bin || command -v qgis_process)
    PATH=/usr/bin:$PATH "$qgis_process" plugins enable geodef >/dev/null 2>&1
}
