#include "core/base/paths.h"
#include "core/jobs/parallel.h"
#include "core/trigger/replay.h"
#include "ui/cli/abpm/trigger_report.h"
#include "ui/cli/baroreflex/baroreflex_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_files.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/cuff/reading_report.h"
#include "ui/cli/cuffless/cuffless_arguments.h"
#include "ui/cli/cuffless/pulse_report.h"
#include "ui/cli/files/info_report.h"
#include "ui/presentation/reports/analysis_report.h"

namespace sphygma::cli {
namespace {

struct AnalyseOptions {
    std::vector<std::string> files;
    CufflessArguments pulse;
    std::string cuffChannel;
    ReportFiles reports;
};

/// Combines the reports of several commands on one file into a single report.
class CombinedReport {
public:
    void add(const char* command, Report part)
    {
        if (part.failure) {
            part.json["error"] = {{"kind", toString(part.failure->kind)}, {"message", part.failure->message.english()}};
            part.text += "  " + part.failure->message.english() + '\n';
            if (!m_failure || errorCategory(part.failure->kind) == ErrorCategory::Usage) m_failure = part.failure;
        } else {
            m_anyResult = m_anyResult || std::string_view(command) != "info";
        }
        if (std::string_view(command) != "baroreflex") removePerBeatArrays(part.json);
        part.json["warnings"] = Json::array();
        for (const Message& warning : part.warnings) {
            part.json["warnings"].push_back(warning.english());
            if (m_seenWarnings.insert(warning.english()).second) m_report.warnings.push_back(warning);
        }
        m_report.text += std::string(" ") + command + '\n' + part.text;
        m_report.json[command] = std::move(part.json);
    }

    template <typename T, typename Reporter>
    void add(const char* command, const Result<T>& result, const Reporter& reportOn)
    {
        add(command, result ? reportOn(*result) : Report{"", Json::object(), {}, result.error()});
    }

    /// Returns the combined report. It has a failure if no analysis gave a result, or if there was a usage error.
    Report finish(const std::string& file) &&
    {
        if (m_failure && (!m_anyResult || errorCategory(m_failure->kind) == ErrorCategory::Usage))
            m_report.failure = failInFile(pathFromUtf8(file), *m_failure).error();
        return std::move(m_report);
    }

private:
    /// Removes the arrays that have one value per beat.
    static void removePerBeatArrays(Json& json)
    {
        for (auto item = json.begin(); item != json.end();) {
            const bool perBeat =
                item->is_array() &&
                !isInWordList(item.key(), "delay_jumps ecg_flaws pulse_flaws calibrations methods levels triggers");
            item = perBeat ? json.erase(item) : std::next(item);
        }
    }

    Report m_report;
    std::set<std::string> m_seenWarnings;
    std::optional<Error> m_failure;
    bool m_anyResult = false;
};

/// Returns whether the recording contains a cuff pressure.
Result<bool> addCuffSection(ui::RecordingAnalysis& whole, CombinedReport& sections, const Recording& recording,
                            const std::string& channel)
{
    const auto evidence = cuff::extractFeatures(recording, channel);
    if (!evidence && !channel.empty()) return std::unexpected(evidence.error());
    if (!evidence) {
        const bool pastLimits = evidence.error().kind == ErrorKind::File;
        if (pastLimits) sections.add("cuff", {"", Json::object(), {}, evidence.error()});
        return pastLimits;
    }
    const cuff::CuffAnalysis analysis = cuff::analyse(*evidence);
    sections.add("cuff", analysis.reading ? makeCuffReport(analysis)
                                          : Report{"", Json::object(), analysis.warnings, analysis.reading.error()});
    whole.cuff = analysis;
    return true;
}

Result<void> addBeatSections(ui::RecordingAnalysis& whole, CombinedReport& sections, const FileBeats& found,
                             const CufflessArguments& arguments)
{
    sections.add("beats", makeBeatsReport(found, Detail::Summary));
    Result<cuffless::RecordingFeatures> observation;
    parallelInvoke(
        [&] {
            observation = extractRecordingFeatures(found.detection, found.analysis, arguments.options,
                                                   reflection::OutputDetail::MeasurementsOnly);
        },
        [&] {
            if (!found.detection.ecg) return;
            whole.baroreflex = assess(
                baroreflex::BaroreflexInput{found.detection.recording, arguments.beats.names, found.edits, nullptr},
                found.detection, found.analysis);
        });
    if (whole.baroreflex)
        sections.add("baroreflex", *whole.baroreflex, [](const baroreflex::BaroreflexAssessment& assessment) {
            return makeBaroreflexReport(assessment);
        });
    if (!observation) return {};
    const auto setting = loadCufflessSetting(arguments, observation->origin);
    if (!setting) return std::unexpected(setting.error());
    whole.traits = setting->subject.person.traits;
    whole.cuffless = estimatePressures(*observation, *setting, arguments.options);
    sections.add("reflection", makeReflectionReport(*observation, *setting, arguments.options, Detail::Summary));
    sections.add("cuffless", *whole.cuffless, [&](const cuffless::PressureSeries& course) {
        return makeCufflessReport(*observation, course, *setting, arguments.options, Detail::Summary);
    });
    whole.pulses = std::move(*observation);
    return {};
}

/// Replays the SpO2 trigger, if the recording has an SpO2 channel that is long enough to learn a baseline.
std::optional<ui::ReplayedNight> replayOximetry(const std::shared_ptr<const Recording>& recording)
{
    const trigger::NightPlan plan{.choice = {},
                                  .rule = {.learn = defaultLearningTime(*recording), .quota = {}, .cap = {}},
                                  .timedEvery = std::nullopt};
    if (findPrecomputedChannel(*recording, plan.choice) == nullptr) return std::nullopt;
    auto replayed = replay(recording, plan);
    if (!replayed || !replayed->log.baseline.hasEnoughData()) return std::nullopt;
    return ui::ReplayedNight{plan, std::move(*replayed)};
}

Result<Report> analyseFile(const std::string& file, const AnalyseOptions& options, Output& output)
{
    auto read = formats::openRecording(pathFromUtf8(file), options.pulse.beats.rate, mappedIfLarge);
    if (!read) return std::unexpected(read.error());
    const auto recording = std::make_shared<const Recording>(std::move(*read));
    ui::RecordingAnalysis whole;
    whole.origin = recording->origin;
    CombinedReport sections;
    Report info;
    Result<FileBeats> found;
    parallelInvoke([&] { found = detectRecordingBeats(recording, file, options.pulse.beats); },
                   [&] { info = makeInfoReport(*recording); });
    sections.add("info", std::move(info));
    whole.oximetry = replayOximetry(recording);
    // A recording's only channel is tried as a cuff pressure, whatever its name, unless it is SpO2.
    const bool oximetryAlone = whole.oximetry && recording->channels.size() == 1 && options.cuffChannel.empty();
    const Result<bool> hasCuff =
        oximetryAlone ? false : addCuffSection(whole, sections, *recording, options.cuffChannel);
    if (!hasCuff) return failInFile(pathFromUtf8(file), hasCuff.error());
    if (const auto& night = whole.oximetry)
        sections.add("trigger", makeTriggerReport(night->plan, night->replay, whole.origin));

    const beats::ChannelNames& names = options.pulse.beats.names;
    const bool expected = (!*hasCuff && !whole.oximetry) || !(names.ecg + names.ppg + names.arterial).empty();
    if (!found && (expected || found.error().kind != ErrorKind::NoChannel)) return std::unexpected(found.error());
    if (found && (expected || found->detection.ecg || found->detection.pulse)) {
        if (auto added = addBeatSections(whole, sections, *found, options.pulse); !added)
            return std::unexpected(added.error());
        whole.beats = std::move(found->analysis);
    }

    if (options.reports.isRequested() && (whole.cuff || whole.beats || whole.oximetry)) {
        const ReportLanguage language;
        if (const auto written =
                layOutAnalysisReport(whole, ReportFiles::makeTitle(pathFromUtf8(file)), options.reports.paper)
                    .save(options.reports.fileFor(pathFromUtf8(file)));
            !written)
            output.reportError(written.error());
    }
    return std::move(sections).finish(file);
}

} // namespace

void addAnalyseCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<AnalyseOptions>();
    CLI::App& command =
        addCommand(app, output, "analyse", "Run every analysis that a recording's channels support",
                   "  sphygma-cli analyse rest.edf --report rest.pdf\n  sphygma-cli analyse *.hea --json");
    command.add_option("FILE", options->files, "Recordings")->required();
    options->reports.addOptions(command);
    command.add_option("--cuff", options->cuffChannel, "The cuff pressure channel")->type_name("NAME");
    addPulseOptions(command, options->pulse);
    addCufflessOptions(command, options->pulse);
    command.callback([options, &output] {
        if (options->files.size() > 1 && !options->pulse.calibrations.empty())
            throw CLI::ValidationError("--calibration", "takes one recording at a time");
        options->reports.check(options->files);
        std::optional<ui::OffscreenApplication> qt;
        if (options->reports.isRequested() || !options->pulse.patient.empty()) qt.emplace();
        const auto analyseAll = [&] {
            for (const std::string& file : options->files)
                output.reportOrFail(file, catchAsError([&] { return analyseFile(file, *options, output); }));
        };
        if (qt)
            analyseAll();
        else
            runWithJobPool(analyseAll);
    });
}

} // namespace sphygma::cli
