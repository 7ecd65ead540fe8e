# shellcheck shell=bash
# How the scripts speak: a line for each stage, whose own output is kept in a log and shown only if it fails.

LOGS=$PWD/target/logs

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

log_of() { echo "$LOGS/$(printf %s "$1" | tr -cs '[:alnum:].' - | tr '[:upper:]' '[:lower:]').log"; }

# attempt LABEL COMMAND…: a stage that has a fallback. The shell does not stop at an error within COMMAND, so a function joins its steps with &&.
attempt() {
  local label=$1 began=$SECONDS
  shift
  mkdir -p "$LOGS"
  printf '==> %s … ' "$label" >&2
  if "$@" >"$(log_of "$label")" 2>&1; then
    echo "$((SECONDS - began)) s" >&2
  else
    echo "failed" >&2
    return 1
  fi
}

# stage LABEL COMMAND…
stage() {
  if attempt "$@"; then return; fi
  tail -n 60 "$(log_of "$1")" >&2
  fail "the whole log is in $(log_of "$1")"
}

# within SECONDS COMMAND…: `timeout`, which macOS lacks.
within() {
  local left=$1 pid
  shift
  "$@" &
  pid=$!
  while kill -0 "$pid" 2>/dev/null; do
    if ((left-- <= 0)); then kill "$pid" 2>/dev/null; fi
    sleep 1
  done
  wait "$pid"
}
