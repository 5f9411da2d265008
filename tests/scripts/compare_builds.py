"""Fails unless other builds of the executable write the same bytes as the default one.

Usage: compare_builds.py EXECUTABLE...
"""
import shlex
import sys

from harness import EXE, in_parallel, run
from header_kinds import KINDS

COMMANDS = [
    *(f"generate {options} --language {language}" for options in KINDS for language in ["c++", "c"]),
    *(f"{command} --help" for command in ["", "plan", "decode", "generate", "check", "guide", "capacity"]),
    *(f"--print {document}" for document in ["man", "bash", "zsh"]),
]


def outputs_of(executable: object) -> list[str]:
    outputs: list[str] = in_parallel(lambda command: run(executable, *shlex.split(command)).stdout, COMMANDS)
    return outputs


def main(others: list[str]) -> None:
    if not others:
        sys.exit(__doc__)
    expected = outputs_of(EXE)
    for other in others:
        for command, ours, theirs in zip(COMMANDS, expected, outputs_of(other), strict=True):
            if ours != theirs:
                sys.exit(f"{other} writes other bytes for: {command}")
    print(f"{len(others) + 1} builds agree on {len(COMMANDS)} commands")


main(sys.argv[1:])
