#include "tests/support/files.h"
#include "tests/support/scenes.h"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <sys/ptrace.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>

namespace {

using namespace sphygma;

std::filesystem::path writeMinuteRecording(const test::ScratchFolder& scratch, Hertz rate)
{
    simulator::CuffScenario scene = test::makeDefaultScene(simulator::SimulatedCuffType::Air);
    scene.program = {{0, 1}, {175, 5}, {30, 51}, {0, 2}, {0, 1}};
    scene.rate = rate;
    return scratch.write("minute.csv", test::recordSceneAsCsv(scene));
}

void readAndAnalyseAMinute(benchmark::State& state)
{
    const test::ScratchFolder scratch;
    const auto file = writeMinuteRecording(scratch, static_cast<Hertz>(state.range(0)));
    while (state.KeepRunning())
        if (!cuff::analyse(cuff::loadFeatures(file).value()).reading) state.SkipWithError("no reading");
}

/// Returns the command's peak resident memory, read as it exits. The figure from wait4 would include this process
/// before the exec.
double measurePeakMegabytes(const char* command, const char* argument)
{
    const pid_t child = ::fork();
    if (child == 0) {
        ::dup2(::open("/dev/null", O_WRONLY), STDOUT_FILENO);
        ::ptrace(PTRACE_TRACEME, 0, nullptr, nullptr);
        ::execl(SPHYGMA_CLI, "sphygma-cli", command, argument, nullptr);
        ::_exit(1);
    }
    int status = 0;
    ::waitpid(child, &status, 0);
    ::ptrace(PTRACE_SETOPTIONS, child, nullptr, PTRACE_O_TRACEEXIT);
    ::ptrace(PTRACE_CONT, child, nullptr, nullptr);
    ::waitpid(child, &status, 0);

    double kilobytes = missing;
    std::ifstream report("/proc/" + std::to_string(child) + "/status");
    for (std::string word; report >> word;)
        if (word == "VmHWM:") report >> kilobytes;
    ::ptrace(PTRACE_CONT, child, nullptr, nullptr);
    ::waitpid(child, &status, 0);
    return kilobytes / 1000;
}

void wholeCommandOnAMinute(benchmark::State& state)
{
    const test::ScratchFolder scratch;
    const auto file = writeMinuteRecording(scratch, static_cast<Hertz>(state.range(0)));
    ::setenv("XDG_STATE_HOME", (scratch / "state").c_str(), 1);
    const double idle = measurePeakMegabytes("--version", nullptr);
    double peak = 0;
    while (state.KeepRunning())
        peak = measurePeakMegabytes("cuff", file.c_str());
    state.counters["MB_above_idle"] = peak - idle;
}

BENCHMARK(readAndAnalyseAMinute)->ArgName("Hz")->Arg(250)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK(wholeCommandOnAMinute)->ArgName("Hz")->Arg(250)->Arg(1000)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
