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

# Whether a design is sure to solve in a second or two. It is judged by its words, since Java's options must be chosen
# before Java reads it. A wrong guess costs time, and changes no result.
is_short() {
  LC_ALL=C awk '
    BEGIN {
      quick = "^(acceptance|campbell|critical_speed_map|deflected_shape|modal|response|static|torsional)$"
      slow = "^(import|train|sweep|optimize|tolerance|fit|tuning|placement|measurement|balancing|hinf|lqr|crack|elements)$"
    }
    {
      sub(/\/\/.*/, "")
      count = split($0, words, /[^A-Za-z0-9_]+/)
      for (i = 1; i <= count; i++) {
        word = words[i]
        if (word == "") continue
        if (word == "of" && older !~ quick || word ~ slow || word ~ /^(journal|tilting_pad|labyrinth|hole_pattern)_(bearing|seal)$/) long = 1
        if (old == "points" && word + 0 > 1000 || old == "modes" && word + 0 > 12) long = 1
        analyses += word == "of"
        mounts += word == "bearing" || word == "seal"
        older = old
        old = word
      }
    }
    END { exit long || analyses == 0 || analyses > 6 || mounts > 20 }' <"$1" 2>/dev/null
}

# The optimising compiler needs seconds of profiling before it pays, so a short job does without it.
needs_optimiser() {
  case ${1:-} in '' | check | completion | format | import | new | --*) return 1 ;; run) ;; *) return 0 ;; esac
  local argument design=
  for argument; do
    case $argument in --watch) return 0 ;; *.rotor) design=$argument ;; esac
  done
  ! { [ -f "$design" ] && is_short "$design"; }
}

# Stores the classes of a typical run. Java 25 stores them linked, in its ahead-of-time cache; older ones refuse that option.
# It loads all that it has stored at each start, so it is shown fewer designs.
train() {
  local draft=$1 java_with=("$java" "${options[@]}" -XX:TieredStopAtLevel=1 -cp "$jar")
  local training=(dev.whirl.cli.Training "$cache/warm-up" "$examples"/{composite-rotor,compressor}.rotor)
  "${java_with[@]}" "-XX:AOTCacheOutput=$draft" "${training[@]}" && [ -s "$draft" ] && return
  "${java_with[@]}" "-XX:DumpLoadedClassList=$draft.list" "${training[@]}" "$examples"/{tail-shaft,thin-tube}.rotor &&
    "${java_with[@]}" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft"
}

start() {
  # Under the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

  local options=(-XX:+UseSerialGC -Xlog:disable -XX:-UsePerfData)
  case $OSTYPE in linux*) options+=(-XX:+UseTransparentHugePages) ;; esac

  # A class-data archive halves the start-up time. It belongs to one jar and one JVM; Java ignores one
  # that does not fit.
  local both="$jar $java" key=0 code i
  for ((i = 0; i < ${#both}; i++)); do
    printf -v code %d "'${both:i:1}"
    key=$(((key * 131 + code) % 4294967291))
  done
  local archive=$cache/whirl-$key.jsa
  if [[ ! $archive -nt $jar || $java -nt $archive ]] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    [ ! -t 2 ] || echo "whirl: preparing a quicker start. This takes some seconds, once." >&2
    train "$archive.$$" >/dev/null 2>&1 </dev/null && mv -f "$archive.$$" "$archive" || touch "$archive"
    rm -f "$archive.$$" "$archive.$$".*
  fi
  # Naming an archive that is not there would also turn off the JDK's own. To map it at a random address, Java
  # would rewrite all its pointers at each start.
  if [ -s "$archive" ]; then
    options+=("-XX:SharedArchiveFile=$archive" -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
  fi

  if needs_optimiser "$@"; then
    options+=(-Xmn128m -XX:Tier3DelayOn=0 -XX:Tier3DelayOff=0)
  else
    options+=(-Xmn48m -XX:MaxTenuringThreshold=0 -XX:SurvivorRatio=100 -XX:TieredStopAtLevel=1)
    options+=(-XX:Tier3BackEdgeThreshold=5000 -XX:C1MaxInlineSize=12)
    # A second compiler thread would take a core from the job. Java refuses a single one beside its optimising compiler.
    [[ "${WHIRL_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" == *Tiered* ]] || options+=(-XX:CICompilerCount=1)
    options+=(-Dsun.reflect.inflationThreshold=100000 -Djdk.reflect.useNativeAccessorOnly=true)
    # Huge pages for the memory that Java takes from the GNU C library, too. Other libraries ignore this.
    export GLIBC_TUNABLES=${GLIBC_TUNABLES-glibc.malloc.hugetlb=1:glibc.malloc.top_pad=4194304}
  fi

  # shellcheck disable=SC2086 # WHIRL_JAVA_OPTIONS holds several words
  exec "$java" "${options[@]}" "-Dwhirl.workbench=$workbench/whirl-workbench" ${WHIRL_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
