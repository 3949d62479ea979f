"""The command line, from the jar in this package."""

import os
import subprocess
import sys

from . import _java
from ._errors import JavaError


def main() -> int:
    try:
        command = [*_java.command(), *sys.argv[1:]]
    except JavaError as error:
        print(f"latticount: {error}", file=sys.stderr)
        return 2
    if sys.platform != "win32":
        os.execve(command[0], command, _java.environment())
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
