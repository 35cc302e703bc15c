# shellcheck shell=bash
# How ./whirl and the archive's bin/whirl start Java. They source this file, and set:
#   jar        whirl.jar
#   examples   the folder of the examples
#   cache      a folder for the class-data archive, which need not be writable
#   workbench  the folder of the workbench, which need not exist

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "whirl: Java 17 or newer must be on the PATH or in JAVA_HOME." >&2
  exit 2
}

start() {
  # Under the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

  local options=(-XX:+UseSerialGC -Xmn64m -Xshare:auto -Xlog:disable -XX:-UsePerfData)
  # Profiling for the optimising compiler costs a short command more than it gains.
  case ${1:-} in
    check | completion | format | import | new | --*) options+=(-XX:TieredStopAtLevel=1) ;;
    *) options+=(-XX:Tier3DelayOn=0 -XX:Tier3DelayOff=0) ;;
  esac

  # A class-data archive halves the start-up time. It belongs to one jar and one JVM; Java ignores one
  # that does not fit.
  local key archive
  key=$(cksum <<<"$jar $java")
  archive=$cache/whirl-${key%% *}.jsa
  if [ ! "$archive" -nt "$jar" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    "$java" "${options[@]}" "-XX:ArchiveClassesAtExit=$archive.$$" -jar "$jar" \
      run "$examples/composite-rotor.rotor" --out "$cache/warm-up" >/dev/null 2>&1 </dev/null || true
    mv -f "$archive.$$" "$archive" 2>/dev/null || touch "$archive"
  fi
  # Naming an archive that is not there would also turn off the JDK's own.
  if [ -s "$archive" ]; then options+=("-XX:SharedArchiveFile=$archive"); fi

  # shellcheck disable=SC2086 # WHIRL_JAVA_OPTIONS holds several words
  exec "$java" "${options[@]}" "-Dwhirl.workbench=$workbench/whirl-workbench" ${WHIRL_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
