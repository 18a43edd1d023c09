# shellcheck shell=bash
# Installing and fetching, shared by packaging/bootstrap and .ci/run.

cache=${FLOORTRACE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/floortrace}
openvino_version=2026.5.1
# shellcheck disable=SC2034  # For the scripts that source this one.
openvino=$cache/openvino-$openvino_version
# Debian's own interpreter: the only one that sees Debian's python3-* packages.
python=/usr/bin/python3

say() { printf '==> %s\n' "$*" >&2; }

fail() {
  printf '%s: %s\n' "${0##*/}" "$*" >&2
  exit 1
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    fail "sudo is missing. Run this as root, then try again: $*"
  fi
}

install_debian_packages() {
  command -v dpkg-query >/dev/null || fail "this script needs Debian 12 or 13; see docs/building.md"
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "Installing Debian packages: ${missing[*]}"
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# install_wheels FOLDER PIP_ARGUMENT...: does nothing if FOLDER is there; it appears whole or not at all.
install_wheels() {
  local folder=$1
  shift
  [[ -d $folder ]] && return 0
  say "Fetching from PyPI into $folder: $*"
  rm -rf "$folder.part"
  "$python" -m pip install --quiet --root-user-action=ignore --only-binary=:all: \
    --target "$folder.part" "$@" >&2
  mv "$folder.part" "$folder"
}
