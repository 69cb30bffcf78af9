"""Builds the jar with Maven and puts it into the package."""
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildWithJar(build_py):
    def run(self) -> None:
        super().run()
        root = Path(__file__).resolve().parent.parent
        maven = shutil.which("mvn")
        if maven is None or not (root / "pom.xml").exists():
            raise SystemExit("Building flange needs the whole repository, a JDK and Maven (mvn).")
        build = [maven, "-B", "-q", "-Dmaven.test.skip=true", "-pl", "cli", "-am", "package"]
        subprocess.run(build, cwd=root, check=True)
        shutil.copy(root / "cli/target/flange.jar", Path(self.build_lib) / "flange")


setup(cmdclass={"build_py": BuildWithJar})
