#!/usr/bin/env bash
# Builds Lasker and installs it as a Jupyter kernel.
set -euo pipefail

usage() {
  cat <<'EOF'
Usage: ./install.sh [--lab] [OPTION...] [-- JUPYTERLAB_OPTION...]

Builds Lasker and installs it as a Jupyter kernel for the current user.

  --lab                then open the paper's notebook in JupyterLab, with
                       Lasker's extension; JupyterLab is first installed into
                       .venv if this machine has none
  --heap SIZE          the most memory that a session may use, such as 8g
  --sys-prefix         install into the active Python environment
  --prefix DIR         install under DIR/share/jupyter
  --name NAME          the kernel's name (default: lasker)
  --display-name TEXT  its name in JupyterLab (default: Lasker)
EOF
}

fail() {
  echo "install.sh: $*" >&2
  exit 1
}

have() {
  command -v "$1" >/dev/null 2>&1
}

require_jdk() {
  local version
  version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  [ -n "$version" ] ||
    fail "a JDK, version 17 or newer, is needed, and there is no javac in ${JAVA_HOME:-the PATH} (Debian, Ubuntu: apt install default-jdk; macOS: brew install openjdk)"
  [ "$version" -ge 17 ] ||
    fail "a JDK, version 17 or newer, is needed, and the one in ${JAVA_HOME:-the PATH} is older; set JAVA_HOME to a newer one"
}

# Sets $jupyterlab to a program that starts JupyterLab.
provide_jupyterlab() {
  local venv=$root/.venv
  jupyterlab=jupyter-lab
  "$jupyterlab" --version >/dev/null 2>&1 && return
  jupyterlab=$venv/bin/jupyter-lab
  "$jupyterlab" --version >/dev/null 2>&1 && return
  have python3 || fail "--lab needs Python 3 (Debian, Ubuntu: apt install python3-venv; macOS: brew install python)"
  echo "Installing JupyterLab into $venv"
  python3 -m venv "$venv" || fail "--lab needs Python's venv module (Debian, Ubuntu: apt install python3-venv)"
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check 'jupyterlab>=4,<5' ||
    fail "pip could not install JupyterLab"
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
lab=false
prefix=
options=()
while [ $# -gt 0 ]; do
  case $1 in
    --lab) lab=true ;;
    -h | --help) usage && exit ;;
    --) shift && break ;;
    --user | --sys-prefix | --heap=* | --name=* | --display-name=*) options+=("$1") ;;
    --prefix=*) prefix=${1#*=} && options+=("$1") ;;
    --prefix | --heap | --name | --display-name)
      [ $# -gt 1 ] || fail "$1 needs a value"
      [ "$1" != --prefix ] || prefix=$2
      options+=("$1" "$2")
      shift
      ;;
    *) fail "unknown option $1; see ./install.sh --help" ;;
  esac
  shift
done

require_jdk
have mvn || fail "Maven is needed (Debian, Ubuntu: apt install maven; macOS: brew install maven)"
if $lab; then
  provide_jupyterlab
fi

echo "Building Lasker"
mvn --batch-mode --quiet --file "$root/pom.xml" package -Dquick || fail "the build failed"
if $lab; then
  echo "Building the JupyterLab extension"
  if python3 "$root/extension/build.py"; then
    options+=(--extension "$root/target/labextension")
  else
    echo "install.sh: going on without the extension" >&2
  fi
fi
# The odd expansion is for bash 3, as on macOS, where an empty array counts as unset.
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$root/target/lasker.jar" install ${options[@]+"${options[@]}"}

if $lab; then
  if [ -n "$prefix" ]; then
    JUPYTER_PATH=$(cd "$prefix" && pwd)/share/jupyter${JUPYTER_PATH:+:$JUPYTER_PATH}
    export JUPYTER_PATH
  fi
  # Jupyter refuses to start as root, the only user in many containers, unless told to.
  [ "$(id -u)" != 0 ] || set -- --allow-root "$@"
  cd "$root/notebooks"
  # The first opens the notebook in a browser; the second puts it in the address that is printed.
  # The whole clone is served, so that the notebooks' links to the manual lead somewhere.
  exec "$jupyterlab" paper.ipynb --LabApp.default_url=/lab/tree/notebooks/paper.ipynb \
    --ServerApp.root_dir="$root" "$@"
fi
