# shellcheck shell=bash
# Functions with which the scripts in this folder install their tools.

# Installs the Debian packages that are missing.
need_packages() {
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  if ((${#missing[@]} > 0)); then
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
  fi
}

# Installs what the package.json in a folder lists.
need_node_modules() {
  (cd "$1" && npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel error)
}
