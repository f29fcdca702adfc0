"""Prints how long each refusal of docs/reference/files.md takes, and its peak memory. Run it with `./run speed`."""

import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build/release/bin/sphygma-cli"
MB = 1 << 20


def written(name: str, content: str | bytes, size: int = 0) -> str:
    """Up to `size` the rest is a hole, which takes no room on the disk."""
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    if size:
        os.truncate(name, size)
    return name


def edf_header(signals: int, records: int, samples: int) -> str:
    fields = (" " * 104, *(f"{bound:<8}" for bound in (-1, 1, -1000, 1000)), " " * 80, f"{samples:<8}", " " * 32)
    return f"{0:<236}{records:<8}{1:<8}{signals:<4}" + "".join(field * signals for field in fields)


def crc(data: bytes, polynomial: int, bits: int) -> bytes:
    value = 0
    for byte in data:
        value ^= byte << (bits - 8)
        for _ in range(8):
            value = (value << 1 ^ (polynomial if value >> (bits - 1) else 0)) & ((1 << bits) - 1)
    return value.to_bytes(bits // 8, "big")


def flat_flac(blocks: int) -> bytes:
    """Eight channels of 65535 zeros in each block, and no count of them in the head."""
    stream = b"fLaC\x80\0\0\x22\xff\xff\xff\xff" + bytes(6) + (44100 << 44 | 7 << 41 | 15 << 36).to_bytes(8, "big")
    stream += bytes(16)
    for number in range(blocks):
        head = b"\xff\xf8\x79\x78" + chr(number).encode() + b"\xff\xfe"
        block = head + crc(head, 0x07, 8) + bytes(24)
        stream += block + crc(block, 0x8005, 16)
    return stream


def workbook(sheet: str, book: str = "<sheet id='a'/>") -> str:
    with zipfile.ZipFile("d.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", book)
        archive.writestr("xl/_rels/workbook.xml.rels", "<R Id='a' Target='s.xml'/>")
        archive.writestr("xl/s.xml", sheet)
    return "d.xlsx"


def cases() -> Iterator[tuple[str, list[str]]]:
    """Each case's files are written as it comes up."""
    diary = ["import", "--db", "r.db", "--patient", "1"]
    yield "Text of 3 GB", ["info", written("r.csv", "1\n", 3072 * MB)]
    yield "2 GB of zeros", ["info", written("r.csv", "", 2048 * MB)]
    yield "EDF of 65 GB", ["beats", written("r.edf", edf_header(12, 0, 1000), 65 * 1024 * MB)]
    written("r.dat", "", 1200 * MB)
    yield "A week of cuff pressure at 1000 Hz", ["cuff", written("r.hea", "r 1 1000\nr.dat 16 1/mmHg 16 0 0 0 0 cuff\n")]
    yield "WFDB header of 17 MB", ["info", written("r.hea", "r 1\n", 17 * MB)]
    yield "Profile of 2 MB", ["cuff", "demo.csv", "--profile", written("p.json", "{}", 2 * MB)]
    yield "/dev/zero", ["info", "/dev/zero"]
    os.mkfifo("pipe")
    yield "A pipe with no writer", ["info", "pipe"]
    with subprocess.Popen(["sh", "-c", "exec yes 1,2 >pipe"]):
        yield "A pipe without end", ["info", "pipe"]
    yield "A line of 2 MB in 2 GB", ["info", written("r.csv", "1," * MB, 2048 * MB)]
    yield "100,000 columns", ["info", written("r.csv", ("1," * 100_000 + "1\n") * 500)]
    yield "9999 EDF channels", ["info", written("r.edf", edf_header(9999, 1, 1))]
    yield "A billion WFDB channels", ["info", written("r.hea", "r 1000000000\n")]
    yield "A rate of 1 GHz", ["info", written("r.hea", "r 1 1e9\nr.dat 16\n")]
    yield "A million segments", ["info", written("r.hea", "r/1000000 1\n" + "~ 1\n" * 1_000_000)]
    written("r.dat", bytes(8192))
    written("s.hea", "s 4096\n" + "r.dat 16\n" * 4096)
    yield "A wide segment, repeated", ["info", written("r.hea", "r/10000 4096\n" + "s 1\n" * 10_000)]
    yield "Wide LabChart blocks", ["info", written("r.txt", "Interval=\t1\nChannelTitle=" + "\ta" * 4096 + "\n1\nx=" * 10_000)]
    written("r.dat", flat_flac(4000))
    yield "FLAC of 2 billion samples", ["info", written("r.hea", "r 8\n" + "r.dat 516\n" * 8)]
    titles, cells = "time_s" + ",p" * 1000 + "\n", ",1" * 1000 + "\n"
    yield "A hole in 1000 columns", ["info", written("r.csv", titles + cells.join([*map(str, range(30)), "900000", ""]))]
    yield "Short rows under 1000 titles", ["info", written("r.csv", titles + ("0" + cells) * 500 + "1\n" * MB)]
    yield "A profile nested 500,000 deep", ["cuff", "demo.csv", "--profile", written("p.json", "[" * 500_000)]
    yield "A diary of 65 MB", [*diary, written("d.csv", "", 65 * MB)]
    yield "A diary of 10 million rows", [*diary, written("d.csv", "1,2\n" * 10_000_000)]
    yield "JSON of 7 million entries", [*diary, written("d.json", "[" + '{"a":1},' * 7_000_000 + "{}]")]
    yield "JSON nested 10 million deep", [*diary, written("d.json", '{"a":' * 10_000_000)]
    yield "XML nested 30 million deep", [*diary, workbook("<a>" * 30_000_000)]
    yield "A workbook that unpacks to 500 MB", [*diary, workbook(" " * (500 * MB))]
    yield "A workbook of a million rows", [*diary, workbook("<w>" + "<row><c><v>1</v></c></row>" * 1_000_000 + "</w>")]
    yield "A workbook of a million sheets", [*diary, workbook("", "<w>" + "<sheet/>" * 1_000_000 + "</w>")]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ.update(XDG_DATA_HOME=folder, XDG_STATE_HOME=folder, XDG_CONFIG_HOME=folder)
        for call in ("demo --out demo.csv", "patient add --db r.db --id 1 --family Demo --born 1958-02-01"):
            subprocess.run([CLI, *call.split()], check=True, capture_output=True)
        for name, arguments in cases():
            call = subprocess.run(["/usr/bin/time", "-o", "cost", "-f", "%e %M", CLI, *arguments],
                                  capture_output=True, text=True)
            if call.returncode != 1:
                sys.exit(f"{name} was not refused: {call.returncode} {call.stderr[:500]}")
            seconds, kilobytes = Path("cost").read_text().split()[-2:]
            print(f"| {name} | {seconds} s | {int(kilobytes) // 1024} MB | {call.stderr.strip()[:150]} |", flush=True)


if __name__ == "__main__":
    main()
