"""The rules of docs/developer/architecture.md that the include paths cannot enforce."""
import collections
import graphlib
import pathlib
import re
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
LIBRARIES = ("core", "device", "app/records", "app/exchange", "app/workflows", "ui/presentation", "ui/desktop", "ui/cli")


def sources(library):
    return [file for file in (ROOT / library).rglob("*") if file.suffix in (".h", ".cpp")]


def folder_of(path, library):
    """The folder directly under the library. Deeper folders count as part of it."""
    return pathlib.PurePath(path).relative_to(library).parent.parts[:1]


def includes(file):
    return re.findall(r'^#include ["<](.+)[">]', file.read_text(), re.MULTILINE)


class Layers(unittest.TestCase):
    def test_no_folders_include_each_other(self):
        for library in LIBRARIES:
            uses = collections.defaultdict(set)
            for file in sources(library):
                folder = folder_of(file.relative_to(ROOT), library)
                uses[folder] |= {folder_of(name, library) for name in includes(file) if name.startswith(library + "/")} - {folder}
            with self.subTest(library):
                self.assertGreater(len(uses), 1)
                graphlib.TopologicalSorter(uses).prepare()

    def test_only_platform_folders_include_posix_headers(self):
        posix = re.compile(r"sys/.*|linux/.*|(unistd|fcntl|poll|pty|pwd|spawn|termios|malloc)\.h")
        for library in LIBRARIES:
            for file in sources(library):
                if "platform" not in file.relative_to(ROOT).parts:
                    self.assertEqual(list(filter(posix.fullmatch, includes(file))), [], file)

    def test_the_product_includes_no_deprecated_header(self):
        for library in LIBRARIES:
            for file in sources(library):
                self.assertEqual([name for name in includes(file) if "/compat/" in name], [], file)

    def test_only_workflows_open_devices_for_the_front_ends(self):
        for file in sources("ui"):
            self.assertNotRegex(file.read_text(), r"device::DeviceWorker\b|DeviceConnection\b", file)


unittest.main()
