"""The Debian packages and `cmake --install`, used away from the checkout. The argument is the build folder."""
import json
import os
import pathlib
import subprocess
import sys
import tempfile
import unittest

BUILD = pathlib.Path(sys.argv.pop(1))
SOURCE = pathlib.Path(__file__).resolve().parents[2]


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.home = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", cls.home, "-D", "CPACK_DEBIAN_COMPRESSION_TYPE=gzip")
        [cls.package] = cls.home.glob("sphygma_*.deb")
        cls.call("dpkg-deb", "--extract", cls.package, "ein Ordner")
        cls.usr = cls.home / "ein Ordner/usr"
        cls.cli = cls.usr / "bin/sphygma-cli"

    @classmethod
    def call(cls, *words):
        environment = {"PATH": os.environ["PATH"], "HOME": str(cls.home), "LANG": "C.UTF-8"}
        done = subprocess.run(words, cwd=cls.home, env=environment, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            raise AssertionError(f"{words}: {done.stdout}{done.stderr}")
        return done.stdout

    def test_takes_a_reading_and_reports_in_each_language_wherever_it_is_unpacked(self):
        self.call(self.cli, "patient", "add", "--id", "7", "--family", "Demo", "--given", "Ada", "--born", "1958-03-01")
        device = "sim:systolic=150,diastolic=95,speed=max"
        reading = json.loads(self.call(self.cli, "measure", "--device", device, "--patient", "7", "--json"))
        self.assertAlmostEqual(reading["systolic"], 150, delta=8)
        for language, born in {"en": "1 Mar 1958", "de": "01.03.1958", "fr": "01/03/1958"}.items():
            self.call(self.cli, "report", "--patient", "7", "--out", "report.pdf", "--language", language)
            self.assertIn(born, self.call("pdftotext", "report.pdf", "-"))
        self.assertIn("Sphygma", self.call(self.usr / "bin/sphygma", "--version").title())

    def test_a_folder_that_is_read_only_gets_a_reason_and_loses_nothing(self):
        folder = self.home / "read-only"
        folder.mkdir()
        database = ["--db", folder / "records.sqlite"]
        self.call(self.cli, "patient", "add", "--id", "7", "--family", "Demo", "--born", "1958-03-01", *database)
        (folder / "old.csv").write_text("old")
        for path in (self.home, folder, *folder.iterdir()):
            self.addCleanup(path.chmod, 0o755)
            path.chmod(0o555)
        # Nothing is read-only to root.
        attempt = lambda *words: subprocess.run([self.cli, *words], user="nobody" if os.geteuid() == 0 else None, env={},
                                                cwd=folder, capture_output=True, text=True, check=False)

        self.assertIn("Demo", attempt("patient", "list", *database).stdout)
        measured = attempt("measure", "--device", "sim:speed=max", "--patient", "7", *database)
        self.assertEqual(measured.returncode, 1)
        self.assertIn("mmHg", measured.stdout)
        self.assertRegex(measured.stderr, "NOT saved.*folder")
        self.assertIn("Permission denied", attempt("demo", "--out", "old.csv").stderr)
        self.assertEqual((folder / "old.csv").read_text(), "old")
        folder.chmod(0o777)
        self.assertIn("Permission denied", attempt("demo", "--out", "old.csv").stderr)
        self.assertEqual((folder / "old.csv").read_text(), "old")

    def test_a_validation_report_has_no_english_left(self):
        self.call(self.cli, "demo", "--out", "one.csv")
        (self.home / "reference.csv").write_text("file,subject,systolic,diastolic\none.csv,a,120,80\n")
        self.call(self.cli, "validate", "reference.csv", "--report", "validation.pdf", "--language", "de")
        text = self.call("pdftotext", "validation.pdf", "-")
        self.assertIn("Systolisch", text)
        self.assertNotIn("As shipped", text)

    def test_no_file_knows_the_checkout(self):
        for file in filter(pathlib.Path.is_file, self.usr.rglob("*")):
            self.assertFalse(bytes(SOURCE) + b"/" in file.read_bytes(), file)

    def test_asks_for_its_libraries_and_plugins(self):
        depends = self.call("dpkg-deb", "--field", self.package, "Depends")
        for name in ("libqt6widgets6", "libsodium", "libqt6sql6-sqlite", "fonts-inter"):
            self.assertIn(name, depends)

    def test_the_desktop_files_are_valid(self):
        self.assertEqual(self.call("desktop-file-validate", self.usr / "share/applications/sphygma.desktop"), "")
        self.assertTrue((self.usr / "share/icons/hicolor/scalable/apps/sphygma.svg").exists())
        [metainfo] = (self.usr / "share/metainfo").iterdir()
        report = subprocess.run(["appstreamcli", "validate", "--no-net", metainfo], capture_output=True, text=True, check=False)
        complaints = [line for line in report.stdout.splitlines() if line[:2] in ("E:", "W:")]
        # The project has no web site to name.
        self.assertEqual([line for line in complaints if "url-homepage-missing" not in line], [])
        self.assertIn("Validation", report.stdout)

    def test_the_manual_pages_name_the_options(self):
        page = lambda name: self.call("zcat", self.usr / f"share/man/man1/{name}.1.gz").replace("\\-", "-")
        for words in ('.SS "db backup"', "--date-order", "Exit codes"):
            self.assertIn(words, page("sphygma-cli"))
        for option in ("--demo", "--device", "--db"):
            self.assertIn(option, self.call(self.usr / "bin/sphygma", "--help"))
            self.assertIn(option, page("sphygma"))

    def test_bash_completes_commands_options_and_choices(self):
        script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _sphygma_cli "$1"; echo "${COMPREPLY[*]}"'
        completion = self.usr / "share/bash-completion/completions/sphygma-cli"
        for words, offered in [(["baro"], "baroreflex"), (["db", "b"], "backup"), (["import", "--date"], "--date-order"),
                               (["report", "--language", ""], "en de fr"), (["cuff", ""], "")]:
            self.assertEqual(self.call("bash", "-c", script, "-", completion, self.cli, *words).strip(), offered)

    def test_each_header_and_name_of_the_first_release_compiles(self):
        self.call("cmake", "--install", BUILD, "--component", "library", "--prefix", self.home / "library")
        folder = self.home / "library/include/sphygma"
        headers = (SOURCE / "tests/release/installed_headers.txt").read_text().split()
        self.assertEqual([header for header in headers if not (folder / header).is_file()], [])
        names = (SOURCE / "tests/release/released_names.txt").read_text().split()
        # One unit for all of them takes seconds, where one for each would take minutes.
        (self.home / "headers.cpp").write_text("".join([
            *(f"#include <{header}>\n" for header in headers),
            *(f"namespace name{number} {{ using {name}; }}\n" for number, name in enumerate(names))]))
        self.call("c++", "-std=c++23", "-fsyntax-only", "-Wno-deprecated-declarations", "-I", folder, "headers.cpp")

    def test_programs_build_against_an_installation_that_was_moved(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.home / "first")
        prefix = (self.home / "first").rename(self.home / "moved")
        project = prefix / "share/doc/libsphygma-dev/examples"
        with (project / "CMakeLists.txt").open("a") as targets:
            targets.write(f'add_executable(first-release "{SOURCE}/tests/release/first_release_program.cpp")\n'
                          "target_link_libraries(first-release PRIVATE Sphygma::core)\n")
        self.call("cmake", "-S", project, "-B", "example", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.assertIn("deprecated: Use loadFeatures.", self.call("cmake", "--build", "example"))
        cli = lambda *words: json.loads(self.call(prefix / "bin/sphygma-cli", *words, "--json"))

        cli("demo", "--out", "demo.csv")
        reading = cli("cuff", "demo.csv")
        for program in ("example/read-cuff", "example/first-release"):
            self.assertEqual(self.call(program, "demo.csv"), f"{reading['systolic']:.0f}/{reading['diastolic']:.0f} mmHg\n")

        cli("record", "--device", "sim:speed=max,pulse=60", "--seconds", "300", "--out", "rest.edf")
        self.assertAlmostEqual(len(self.call("example/list-beats", "rest.edf").split()), 300, delta=5)
        index = float(self.call("example/assess-baroreflex", "rest.edf").split()[0])
        self.assertAlmostEqual(index, cli("baroreflex", "rest.edf")["index_ms"], delta=0.011)


unittest.main()
