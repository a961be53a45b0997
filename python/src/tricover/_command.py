"""The ``tricover`` command, which hands over to the launcher beside the jars."""

import os
import signal
import subprocess
import sys

from ._runtime import HOME, java_home


def main() -> None:
    environment = {**os.environ, "JAVA_HOME": str(java_home())}
    if sys.platform == "win32":
        # A batch file would read the user's arguments as commands, so Java is started directly.
        java = [str(java_home() / "bin" / "java"), "--enable-native-access=ALL-UNNAMED"]
        options = ["-XX:MaxRAMPercentage=85", *os.environ.get("JAVA_OPTS", "").split()]
        sys.exit(subprocess.call([*java, *options, "-jar", HOME / "tricover.jar", *sys.argv[1:]]))
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execve("/bin/sh", ["sh", str(HOME / "bin" / "tricover"), *sys.argv[1:]], environment)
