"""Finds the command that starts Whirl."""

from __future__ import annotations

import os
import shlex
import shutil
from pathlib import Path

from . import _class_data
from ._errors import EngineError

PACKAGE = Path(__file__).resolve().parent

#: The solvers make many short-lived arrays, for which the simplest collector with a small young generation is quickest.
#: Java's log would go to standard output, which carries the replies.
JAVA_OPTIONS = ["-XX:+UseSerialGC", "-Xmn128m", "-Xlog:disable", "-XX:-UsePerfData"]


def command() -> list[str]:
    """That of WHIRL_COMMAND, or else the wheel's jar, or else the script of the checkout that holds this package."""
    named = os.environ.get("WHIRL_COMMAND", "").strip()
    if named:
        if os.path.isfile(named):
            return [named]
        return [word.strip('"') for word in shlex.split(named, posix=os.name != "nt")]
    jar = PACKAGE / "whirl.jar"
    if jar.is_file():
        java = [_java(), *JAVA_OPTIONS, *os.environ.get("WHIRL_JAVA_OPTIONS", "").split()]
        return [*java, *_class_data.options(java, jar, environment()), "-jar", str(jar)]
    script = PACKAGE.parent.parent.parent / "whirl"
    if script.is_file():
        return [shutil.which("bash") or "bash", str(script)]
    raise EngineError(
        "this copy of the package has no whirl.jar and is not in a checkout. "
        "Install the wheel, or set WHIRL_COMMAND to the whirl command."
    )


def environment() -> dict[str, str]:
    variables = dict(os.environ)
    # Under the C locale Java cannot open a file whose name is not ASCII.
    if (variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C") in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _java() -> str:
    home = os.environ.get("JAVA_HOME", "").strip('"')
    java = (shutil.which("java", path=os.path.join(home, "bin")) if home else None) or shutil.which("java")
    if java is None:
        raise EngineError("Java 17 or newer must be on the PATH or in JAVA_HOME.")
    return java
