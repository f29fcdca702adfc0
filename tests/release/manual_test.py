"""The manual's commands run, and what it points to exists. Arguments: the build folder, and PostgreSQL's programs."""
import math
import os
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
import unittest

BUILD, POSTGRES = pathlib.Path(sys.argv.pop(1)), pathlib.Path(sys.argv.pop(1))
SOURCE = pathlib.Path(__file__).resolve().parents[2]
DATA = pathlib.Path(os.environ.get("SPHYGMA_DATA", SOURCE.parent / "shared/data"))
PAGES = {page: page.read_text() for page in [SOURCE / "README.md", *sorted(SOURCE.glob("docs/**/*.md"))]}


def blocks_of(text, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", text, re.M | re.S)


def anchors_of(text):
    return [re.sub(r"[^\w -]", "", title).replace(" ", "-").lower() for title in re.findall(r"^#+ (.*)", text, re.M)]


class Commands(unittest.TestCase):
    """Each page starts with empty records, in a folder with the files that the examples name."""

    def shell(self, script):
        done = subprocess.run(["bash", "-euc", script], cwd=self.folder, env=self.environment, text=True, check=False,
                              stdin=subprocess.DEVNULL, capture_output=True)
        self.assertEqual(done.returncode, 0, f"{script}\n{done.stdout}{done.stderr}")
        return done.stdout

    def setUp(self):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {name: value for name, value in os.environ.items() if not re.match("XDG_|PG|.*DISPLAY", name)}
        self.environment |= {"PATH": f"{BUILD}/bin:{os.environ['PATH']}", "SPHYGMA_DATA": str(DATA),
                             "SPHYGMA_PASSWORD": "long enough", "SPHYGMA_NEW_PASSWORD": "long enough",
                             "GIT_CONFIG_GLOBAL": os.environ.get("GIT_CONFIG_GLOBAL", os.path.expanduser("~/.gitconfig")),
                             "HOME": str(self.folder), "XDG_DATA_HOME": str(self.folder / "data")}
        (self.folder / "build").symlink_to(BUILD.parent)
        (self.folder / "run").symlink_to(SOURCE / "run")
        for name in ("resources", "examples"):
            shutil.copytree(SOURCE / name, self.folder / name)

    def lay_out_files(self):
        write = lambda name, lines: (self.folder / name).write_text("\n".join(lines) + "\n")
        write("diary.csv", ["Date,Time,SYS,DIA", "2026-03-01,07:30,131,84"])
        write("night.csv", ["time_s,SpO2 (%)", *(f"{t},{88 if t % 600 > 570 else 96 + t // 7 % 2}" for t in range(5400))])
        write("beats.csv", ["rr_ms,sbp_mmHg", *(f"{900 + 30 * math.sin(n * 0.6):.1f},{120 + 5 * math.sin(n * 0.6):.1f}" for n in range(700))])
        write("reference.csv", ["file,subject,systolic,diastolic", *(f"{n}.csv,{n},120,80" for n in (1, 2, 3))])
        self.shell("""mkdir study reports
                      for n in 1 2 3; do sphygma-cli measure --device sim:speed=max,seed=$n --save $n.csv; done
                      cp 1.csv new.csv
                      sphygma-cli record --device sim:speed=max --seconds 300 --out rest.edf
                      sphygma-cli convert rest.edf study/one.hea
                      sphygma-cli convert night.csv night.edf""")

    def start_server(self):
        """It listens on a socket in a folder of its own, and on no network."""
        folder = self.enterContext(tempfile.TemporaryDirectory(dir="/tmp"))
        user = "postgres" if os.geteuid() == 0 else None
        if user:
            shutil.chown(folder, user)
        call = lambda name, *words: subprocess.run([POSTGRES / name, "-D", f"{folder}/db", *words], user=user, cwd=folder,
                                                   check=True, stdout=subprocess.DEVNULL)
        call("initdb", "-U", "sphygma", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        call("pg_ctl", "start", "-l", f"{folder}/log", "-o", f"-h '' -k {folder}")
        self.addCleanup(call, "pg_ctl", "stop", "-m", "immediate")
        return f"postgresql://sphygma@/clinic?host={folder}"

    def test_every_example_runs(self):
        self.lay_out_files()
        stand_ins = {"postgresql://sphygma@server/clinic?sslmode=verify-full": self.start_server(),
                     "sudo apt install": "apt-get install --simulate",
                     # That is what has started this test.
                     "./run test": "true"}
        for page, text in PAGES.items():
            with self.subTest(page.name):
                shutil.rmtree(self.folder / "data", ignore_errors=True)
                script = "\n".join(blocks_of(text, "sh"))
                if "--patient 007" in script and "patient add" not in script:
                    self.shell("sphygma-cli patient add --id 007 --family Demo --born 1958-02-01")
                if not DATA.exists() and os.environ.get("CI") != "true":
                    script = re.sub(r".*SPHYGMA_DATA(.*\\\n)*.*", "", script)
                self.assertLessEqual(set(re.findall(r'\w+://[^\s"]+', script)), set(stand_ins), "an address that is not ours")
                for written, used in stand_ins.items():
                    script = script.replace(written, used)
                self.shell(script)
                for query in blocks_of(text, "sql"):
                    self.shell("sphygma-cli settings")
                    (self.folder / "query.sql").write_text(query)
                    self.shell("sqlite3 -bail data/sphygma/records.sqlite < query.sql")


class References(unittest.TestCase):
    def test_every_link_leads_somewhere(self):
        for page, text in PAGES.items():
            for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
                with self.subTest(page=page.name, target=target, anchor=anchor):
                    file = (page.parent / target).resolve() if target else page
                    self.assertTrue(file.exists())
                    if anchor:
                        self.assertIn(anchor, anchors_of(PAGES[file]))

    def test_every_option_and_every_command_of_run_exists(self):
        say = lambda *words: subprocess.run(words, capture_output=True, text=True, check=True).stdout
        known = say(BUILD / "bin/sphygma-cli", "--manual-page").replace("\\-", "-") + say(BUILD / "bin/sphygma", "--help")
        known += " --manual-page --complete"
        for page, text in PAGES.items():
            inline = " ".join(re.findall(r"`[^`\n]+`", re.sub(r"```.*?```", "", text, flags=re.S)))
            with self.subTest(page.name):
                self.assertEqual(set(re.findall(r"--[a-z][-a-z0-9]*", inline)) - set(re.findall(r"--[-a-z0-9]+", known)), set())
                for command in re.findall(r"\./run [a-z]+", text):
                    self.assertIn(command, say(SOURCE / "run", "help"))

    def test_every_hazard_names_a_test_that_exists(self):
        source = "".join(file.read_text() for file in SOURCE.glob("tests/**/*_test.cpp"))
        tests = {f"{suite}.{name}" for suite, name in re.findall(r"^TEST(?:_[FP])?\((\w+),\s+(\w+)\)", source, re.M)}
        rows = re.findall(r"^\| (?!Hazard)[^|]+\|[^|]+\|([^|\n]+)\|$", PAGES[SOURCE / "docs/reference/safety.md"], re.M)
        self.assertGreater(len(rows), 20)
        for row in rows:
            self.assertLessEqual(set(row.replace("`", "").replace(",", " ").split()), tests)


unittest.main()
