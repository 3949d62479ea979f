"""Builds the jar with Maven, and puts it into the wheel."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BuildJar(BuildHookInterface):  # type: ignore[type-arg]  # its arity varies by release
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError(
                "building latticount needs Maven and a JDK 17 or later, and 'mvn' was not found; "
                "a built wheel needs only a Java runtime"
            )
        build = [maven, "-q", "-B", "-Dquick", "-Dmaven.test.skip", "package"]
        subprocess.run(build, cwd=self.root, check=True)
        jar = Path(self.root, "cli", "target", "latticount.jar")
        if version == "editable":
            shutil.copy(jar, Path(self.root, "python", "latticount"))
        else:
            build_data["force_include"][str(jar)] = "latticount/latticount.jar"
