"""Finds Java and the jar."""

import os
import shutil
import zipfile
from pathlib import Path

from ._errors import JavaError

ADVICE = (
    "Install a Java runtime of version 17 or later, and put it on the PATH or set JAVA_HOME: "
    "'apt install default-jre-headless', 'brew install --cask temurin', "
    "'conda install -c conda-forge openjdk' or 'winget install Microsoft.OpenJDK.21'."
)


def command() -> list[str]:
    """Returns the words that start the command line."""
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=Path(home, "bin"))) or shutil.which(
        "java"
    )
    if not java:
        raise JavaError(f"Java was not found. {ADVICE}")
    jar = Path(
        os.environ.get("LATTICOUNT_JAR") or Path(__file__).with_name("latticount.jar")
    )
    try:
        with zipfile.ZipFile(jar) as archive:
            lines = archive.read("jvm.options").decode().splitlines()
    except (OSError, KeyError, zipfile.BadZipFile) as error:
        raise JavaError(
            f"{jar} is not latticount's jar ({error}); reinstall the package"
        ) from None
    options = [line for line in lines if line.startswith("-")]
    return [
        java,
        *options,
        *os.environ.get("JAVA_OPTS", "").split(),
        "-jar",
        str(jar.resolve()),
    ]


def environment() -> dict[str, str]:
    """Returns the environment for Java, which in a plain locale would lose non-ASCII names."""
    variables = dict(os.environ)
    locale = (
        variables.get("LC_ALL")
        or variables.get("LC_CTYPE")
        or variables.get("LANG")
        or "C"
    )
    if locale in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables
