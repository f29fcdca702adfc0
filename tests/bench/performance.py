"""Prints the table of docs/reference/performance.md. Run it with `./run speed`."""

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy
import scipy.signal

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / "build/release/bin"
DATA = Path(os.environ.get("SPHYGMA_DATA", ROOT / "../shared/data"))
RATE_HZ = 500
ROUNDS = 7


def seconds_of(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def cli(*arguments: object, threads: int = 0) -> bytes:
    """A refusal is a result too, and exits 3."""
    call = subprocess.run([PROGRAMS / "sphygma-cli", *map(str, arguments)], capture_output=True,
                          env=os.environ | {"SPHYGMA_THREADS": str(threads)})
    if call.returncode not in (0, 3):
        sys.exit(call.stderr.decode())
    return call.stdout


def against_yardstick(work: Callable[[], object], signals: list[numpy.ndarray], rate_hz: float) -> tuple[float, float]:
    """The medians of the time, and of its ratio to a yardstick that is taken right before it."""
    band = scipy.signal.butter(2, [5, 30], "bandpass", fs=rate_hz, output="sos")
    times, ratios = [], []
    for _ in range(ROUNDS):
        yardstick = sum(seconds_of(lambda each=each: scipy.signal.sosfiltfilt(band, each)) for each in signals)
        times.append(seconds_of(work))
        ratios.append(times[-1] / yardstick)
    return statistics.median(times), statistics.median(ratios)


def first_lead_of(header: Path) -> numpy.ndarray:
    """Of two in format 212."""
    triples = numpy.fromfile(header.with_suffix(".dat"), numpy.uint8).reshape(-1, 3).astype(numpy.int16)
    return (((triples[:, 0] | triples[:, 1] << 8) << 4) >> 4) / 200


def write_simulated(folder: Path, hours: float) -> tuple[Path, numpy.ndarray]:
    """Ten minutes from the simulator, repeated. Gives the header, and the ECG."""
    rest = folder / "rest.csv"
    if not rest.exists():
        cli("record", "--device", "sim:speed=max", "--seconds", 600, "--out", rest)
    titles, *rows = (line for line in rest.read_text().splitlines() if not line.startswith("#"))
    columns = dict(zip(titles.split(","), numpy.loadtxt(rows, delimiter=",").T))
    count = round(hours * 3600 * RATE_HZ)
    times = numpy.arange(600 * RATE_HZ) / RATE_HZ
    waves = [numpy.resize(numpy.interp(times, columns["time_s"], columns[name]), count) for name in ("ECG [mV]", "PPG")]
    name = f"rest{count}"
    stored = numpy.stack([(10_000 * wave).astype("<i2") for wave in waves], axis=1)
    stored.tofile(folder / f"{name}.dat")
    signals = (f"{name}.dat 16 10000/{unit} 16 0 0 {stored[:, i].sum(dtype=numpy.int16)} 0 {title}\n"
               for i, (unit, title) in enumerate([("mV", "ECG"), ("NU", "PPG")]))
    (folder / f"{name}.hea").write_text(f"{name} 2 {RATE_HZ} {count}\n" + "".join(signals))
    return folder / f"{name}.hea", waves[0]


def peak_megabytes_of(*arguments: object) -> float:
    call = subprocess.run(["/usr/bin/time", "--format=%M", PROGRAMS / "sphygma-cli", *map(str, arguments)], capture_output=True)
    return int(call.stderr.split()[-1]) / 1000


def window(*arguments: object, scale: float = 1) -> dict[str, float]:
    lines = subprocess.check_output([PROGRAMS / "sphygma-responsiveness", *map(str, arguments)], text=True,
                                    stderr=subprocess.DEVNULL, timeout=120, env=os.environ | {"QT_SCALE_FACTOR": str(scale)})
    return {name: float(value) for name, value in map(str.split, lines.splitlines())}


def seconds_until_ready() -> float:
    start = time.perf_counter()
    with subprocess.Popen([PROGRAMS / "sphygma-responsiveness", "start"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as call:
        call.stdout.readline()
        return time.perf_counter() - start


def show(work: str, figure: str, target: str, holds: bool) -> None:
    print(f"| {work} | {figure} | {target} | {'yes' if holds else 'no'} |", flush=True)


def show_ms(work: str, times_ms: list[float], target_ms: int) -> None:
    show(work, ", ".join(f"{each:.0f}" if each >= 10 else f"{each:.1f}" for each in times_ms) + " ms", f"{target_ms} ms", max(times_ms) <= target_ms)


def time_real_recordings() -> None:
    records = sorted((DATA / "mitdb").glob("*.hea"))
    if not records:
        print("| The real recordings are not here. Set SPHYGMA_DATA to their folder | | | |")
        return
    took, ratio = against_yardstick(lambda: cli("beats", "--json", *records), [first_lead_of(each) for each in records], 360)
    show(f"`beats --json` on the {len(records)} MIT-BIH records", f"{ratio:.2f} yardsticks, {took:.2f} s", "0.7", ratio <= 0.7)
    cuffs = [each for each in sorted((DATA / "cuff").glob("*/*")) if each.suffix in (".csv", ".hea") and "reference" not in each.name]
    took = statistics.median(seconds_of(lambda: cli("cuff", "--json", *cuffs)) for _ in range(ROUNDS))
    show_ms(f"`cuff`, for each of {len(cuffs)} real recordings", [1000 * took / len(cuffs)], 10)


def time_a_day(folder: Path) -> Path:
    tenth, _ = write_simulated(folder, 2.4)
    day, ecg = write_simulated(folder, 24)
    result = cli("analyse", "--json", day, threads=2)
    failed = [name for name in ("beats", "baroreflex", "reflection", "cuffless") if "error" in json.loads(result)[name]]
    if failed:
        sys.exit(f"These methods gave no result, so their time would say nothing: {failed}")
    took, ratio = against_yardstick(lambda: cli("analyse", "--json", day), [ecg], RATE_HZ)
    show("`analyse` on the day", f"{ratio:.1f} yardsticks, {took:.1f} s", "3", ratio <= 3)
    peak = peak_megabytes_of("analyse", "--json", day)
    show("Its memory", f"{peak:.0f} MB", "300 MB", peak <= 300)
    growth = took / statistics.median(seconds_of(lambda: cli("analyse", "--json", tenth)) for _ in range(ROUNDS))
    show("Its time over that for 2.4 hours", f"{growth:.1f}", "12", growth <= 12)
    same = result == cli("analyse", "--json", day, threads=1)
    show("Its result on one thread and on two", "the same" if same else "not the same", "the same", same)
    return day


def time_the_window(day: Path) -> None:
    show_ms("`sphygma-cli --version`", [1000 * statistics.median(seconds_of(lambda: cli("--version")) for _ in range(ROUNDS))], 50)
    show_ms("The window, ready for input", [1000 * statistics.median(seconds_until_ready() for _ in range(ROUNDS))], 500)
    reviews = []
    for scale in (1, 1.25, 2):
        reviews.append(window("review", day, scale=scale))
        for corrections in day.parent.glob("*.json"):
            corrections.unlink()
    for name, work, target_ms in [("first-picture", "The day's first picture", 500), ("frame", "Panning and zooming it, 95 % of frames", 16),
                                  ("edit", "From moving a beat to the new results", 100),
                                  ("relabel", "From relabelling nearly all beats to the new results", 100), ("blocked", "The GUI thread's longest event", 50)]:
        show_ms(f"{work}, at scale 1, 1.25 and 2", [each[name] for each in reviews], target_ms)
    live = window("live")
    show_ms("From a sample to the screen: the cuff's, and the ECG's", [live["cuff-sample"], live["wave-sample"]], 50)
    show_ms("From Stop to the command to vent", [live["vent"]], 10)


def main() -> None:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores, SciPy {scipy.__version__}\n")
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["XDG_STATE_HOME"] = folder
        time_real_recordings()
        time_the_window(time_a_day(Path(folder)))


if __name__ == "__main__":
    main()
