# What building and testing need, as Debian 12 names it. The tercet script reads this file.
# An entry is "package:probe", where the probe is a command or a file that shows the package's job is covered.

BUILD_PACKAGES=(default-jdk-headless:javac maven:mvn)
IDE_PACKAGES=(libgtk-3-0:libgtk-3.so.0 fontconfig:fc-list)
PACKAGING_PACKAGES=(zip:zip unzip:unzip dpkg:dpkg-deb)
TEST_PACKAGES=(
  xvfb:xvfb-run xauth:xauth xdotool:xdotool fonts-dejavu-core:/usr/share/fonts/truetype/dejavu python3:python3
  qemu-system-misc:qemu-system-tricore qemu-user:qemu-i386 gcc-multilib:/usr/lib32/libc.a
  gcc-12-source:/usr/src/gcc-12 xz-utils:xz csmith:csmith libcsmith-dev:/usr/include/csmith
  libjsmn-dev:/usr/include/jsmn.h libxxhash-dev:/usr/include/xxhash.h libstb-dev:/usr/include/stb
  uthash-dev:/usr/include/uthash.h duktape-dev:/usr/share/duktape
  binutils:readelf srecord:srec_cat llvm-14:llvm-dwarfdump-14 cmake:cmake ninja-build:ninja
  locales:/usr/share/i18n/locales/tr_TR
)
SUITE_PACKAGES=(
  gcc-arm-none-eabi:arm-none-eabi-gcc libnewlib-arm-none-eabi:/usr/lib/arm-none-eabi/lib/libc.a time:/usr/bin/time
)

is_present() {
  case $1 in
    /*) [ -e "$1" ] ;;
    *.so.*) [ "$(uname)" != Linux ] || PATH=$PATH:/sbin ldconfig -p | grep -F "$1" >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

# Runs apt-get if that needs no password.
apt_as_root() {
  local become=()
  command -v apt-get >/dev/null || return 1
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || return 1
    become=(sudo)
  fi
  "${become[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@"
}

need_packages() {
  local entry missing=()
  for entry in "$@"; do
    is_present "${entry#*:}" || missing+=("${entry%%:*}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}..."
  if ! { apt_as_root update && apt_as_root install -y --no-install-recommends "${missing[@]}" >/dev/null; }; then
    echo "tercet: some packages are missing. Install them with:" >&2
    echo "  sudo apt-get update && sudo apt-get install ${missing[*]}" >&2
    exit 1
  fi
}

need_test_tools() {
  need_packages "${BUILD_PACKAGES[@]}" "${IDE_PACKAGES[@]}" "${PACKAGING_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
  if [ -z "${QEMU:-}" ]; then
    local get_qemu=$root/tests/tools/get-qemu
    # Fetching QEMU 10 needs apt's package lists, which a new machine may lack.
    QEMU=$("$get_qemu" 2>/dev/null) || { apt_as_root update || true; QEMU=$("$get_qemu"); }
    export QEMU
  fi
}
