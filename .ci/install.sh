# shellcheck shell=bash
# Functions with which the scripts in this folder install their tools.

# Installs each Debian package whose command, of the same name, is missing.
need_commands() {
  local command missing=() as_root=()
  for command in "$@"; do
    command -v "$command" >/dev/null || missing+=("$command")
  done
  if ((${#missing[@]} > 0)); then
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
  fi
}

# Installs what the package.json in a folder lists.
need_node_modules() {
  need_commands npm
  (cd "$1" && npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel error)
}
