#include "tests/support/pressure_scores.h"

#include "core/baroreflex/tachogram.h"
#include "core/base/files.h"
#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"
#include "tests/support/records_helpers.h"

#include <algorithm>

namespace sphygma::test {
namespace {

constexpr Seconds scoredWindow = 100;

double computeRmsError(SeriesView errors)
{
    return std::sqrt(mean(toSeries(errors, [](double error) { return error * error; })));
}

} // namespace

cuffless::RecordingFeatures computeCufflessFeatures(Recording recording, const cuffless::CufflessOptions& options)
{
    const auto detection = orThrow(beats::detect(std::make_shared<const Recording>(std::move(recording))));
    return orThrow(extractRecordingFeatures(detection, analyse(detection), options));
}

void PressureScore::add(const PressureScore& other)
{
    for (const auto list : {&PressureScore::errors, &PressureScore::baseline, &PressureScore::uncertainties})
        std::ranges::copy(other.*list, std::back_inserter(this->*list));
    windows += other.windows;
}

MmHg PressureScore::rms() const
{
    return computeRmsError(errors);
}

MmHg PressureScore::baselineRms() const
{
    return computeRmsError(baseline);
}

Fraction PressureScore::coverage() const
{
    std::size_t within = 0;
    for (std::size_t i = 0; i < errors.size(); ++i)
        within += std::abs(errors[i]) <= 2 * uncertainties[i] ? 1 : 0;
    return toDouble(within) / toDouble(errors.size());
}

ArterialTrial::ArterialTrial(const std::filesystem::path& header, const cuffless::CufflessOptions& options)
    : m_options(options)
{
    const auto detection =
        orThrow(beats::detect(std::make_shared<const Recording>(orThrow(formats::readRecording(header)))));
    m_features = orThrow(extractRecordingFeatures(detection, analyse(detection), options));
    const beats::BeatDetection lineDetection = withPressureLine(detection, {}).value();
    const beats::BeatAnalysis line = analyse(lineDetection);
    const Series systolic =
        baroreflex::extractSystolicPressures(line, detection.recording->channels[lineDetection.pulse->channel], 1);

    std::map<std::size_t, std::array<Series, 3>> windows;
    for (std::size_t i = 0; i < systolic.size(); ++i) {
        const beats::Beat& beat = line.beats[i];
        if (std::isnan(systolic[i]) || !beat.interval) continue;
        auto& [highs, lows, lengths] = windows[static_cast<std::size_t>(beat.r / scoredWindow)];
        highs.push_back(systolic[i]);
        lows.push_back(line.pulses[*beat.pulse].trough);
        lengths.push_back(*beat.interval);
    }
    for (const auto& [number, values] : windows)
        if (const auto& [highs, lows, lengths] = values;
            mean(lengths) * toDouble(lengths.size()) >= 0.75 * scoredWindow)
            m_references.push_back({(toDouble(number) + 0.5) * scoredWindow, median(highs), median(lows)});
}

PressureScore ArterialTrial::score(std::size_t first, std::optional<Seconds> every) const
{
    PressureScore score;
    cuffless::EstimationContext setting;
    std::vector<cuffless::BeatPressure> beats;
    for (const cuffless::CalibrationReading& truth : std::span(m_references).subspan(first)) {
        const bool due = setting.calibrations.empty() || (every && truth.at - setting.calibrations.back().at >= *every);
        if (due && medianFeaturesAround(m_features.states, truth.at)) {
            setting.calibrations.push_back(truth);
            beats = orThrow(estimatePressures(m_features, setting, m_options)).beats;
            continue;
        }
        if (setting.calibrations.empty()) continue;
        ++score.windows;
        const auto timeOf = [](const cuffless::BeatPressure& beat) { return beat.state.t; };
        const std::span own(std::ranges::lower_bound(beats, truth.at - scoredWindow / 2, {}, timeOf),
                            std::ranges::lower_bound(beats, truth.at + scoredWindow / 2, {}, timeOf));
        if (own.size() < 20) continue;
        score.errors.push_back(mean(toSeries(own, [](const auto& beat) { return beat.estimate.systolic; })) -
                               truth.systolic);
        score.uncertainties.push_back(mean(toSeries(own, [](const auto& beat) { return beat.estimate.uncertainty; })));
        score.baseline.push_back(setting.calibrations.back().systolic - truth.systolic);
    }
    return score;
}

std::vector<std::filesystem::path> listArterialRecords(const std::filesystem::path& folder)
{
    std::vector<std::filesystem::path> headers;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        if (entry.path().extension() == ".hea" && orThrow(readFile(entry.path())).contains("/mmHg"))
            headers.push_back(entry.path());
    std::ranges::sort(headers);
    return headers;
}

} // namespace sphygma::test
