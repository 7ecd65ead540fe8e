# shellcheck shell=bash
# Firefox and WebKit for e2e/engines.spec.js. Each `find_…` installs its engine if it can, and otherwise says why it has not.

GECKODRIVER_VERSION=0.37.1
WEBKIT_PACKAGES=(webkit2gtk-driver xvfb xauth dbus-x11)
UNTESTED=()

# try_apt_install PACKAGE…
try_apt_install() { can_apt_install && attempt "Installing $*" apt_get "$@"; }

firefox_binary() {
  local mac=/Applications/Firefox.app/Contents/MacOS/firefox
  if [ -x "$mac" ]; then echo "$mac"; else command -v firefox-esr || command -v firefox; fi
}

# Sets FINITA_FIREFOX.
find_firefox() {
  if [ -z "${FINITA_FIREFOX:-}" ] && ! firefox_binary >/dev/null && ! try_apt_install firefox-esr; then
    UNTESTED+=("Firefox was not tested: install it, or name it in FINITA_FIREFOX")
  elif ! have geckodriver && ! (need_tool geckodriver "$GECKODRIVER_VERSION" --locked geckodriver); then
    UNTESTED+=("Firefox was not tested: geckodriver could not be installed")
    unset FINITA_FIREFOX
  else
    export FINITA_FIREFOX=${FINITA_FIREFOX:-$(firefox_binary)}
  fi
}

webkit_binary() {
  have WebKitWebDriver && have xvfb-run && have dbus-run-session &&
    find /usr/lib /usr/libexec -maxdepth 3 -path '*webkit*gtk-*' -name MiniBrowser 2>/dev/null | sort | grep -m 1 .
}

# Sets FINITA_WEBKIT.
find_webkit() {
  if FINITA_WEBKIT=$(webkit_binary) || { try_apt_install "${WEBKIT_PACKAGES[@]}" && FINITA_WEBKIT=$(webkit_binary); }; then
    export FINITA_WEBKIT
  else
    UNTESTED+=("WebKit was not tested: it needs Linux, and on Debian the packages ${WEBKIT_PACKAGES[*]}")
  fi
}

report_untested() {
  local line
  for line in ${UNTESTED[@]+"${UNTESTED[@]}"}; do say "$line"; done
}
