#include "tests/support/beat_scores.h"

#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::test {

DetectionCounts& DetectionCounts::operator+=(const DetectionCounts& other)
{
    truePositives += other.truePositives;
    falsePositives += other.falsePositives;
    falseNegatives += other.falseNegatives;
    return *this;
}

DetectionCounts matchBeatTimes(SeriesView found, SeriesView truth)
{
    constexpr Seconds tolerance = 0.15;
    std::size_t hits = 0;
    for (std::size_t a = 0, b = 0; a < found.size() && b < truth.size();) {
        const Seconds late = found[a] - truth[b];
        hits += std::abs(late) <= tolerance ? 1 : 0;
        a += late <= tolerance ? 1 : 0;
        b += late >= -tolerance ? 1 : 0;
    }
    return {hits, found.size() - hits, truth.size() - hits};
}

DetectionCounts matchDelayedPulses(SeriesView feet, SeriesView peaks)
{
    DetectionCounts best{0, feet.size(), peaks.size()};
    for (int step = 0; step <= 50; ++step)
        if (const DetectionCounts tally =
                matchBeatTimes(toSeries(feet, [step](Seconds foot) { return foot - 0.02 * step; }), peaks);
            tally.truePositives > best.truePositives)
            best = tally;
    return best;
}

beats::BeatAnalysis runBeatAnalysis(Recording recording)
{
    return analyse(beats::detect(std::make_shared<const Recording>(std::move(recording))).value());
}

Series collectRPeakTimes(const beats::BeatAnalysis& analysis)
{
    return toSeries(analysis.beats, [](const beats::Beat& beat) { return beat.r; });
}

Series collectPulseFootTimes(const beats::BeatAnalysis& analysis)
{
    return toSeries(analysis.pulses, [](const beats::PulseWave& wave) { return wave.foot; });
}

LabelledEcg LabelledEcg::cut(Seconds from, Seconds length) const
{
    const auto samples = std::span(ecg.samples).subspan(nearestIndex(from * ecg.rate), nearestIndex(length * ecg.rate));
    LabelledEcg piece{{ecg.name, ecg.unit, ecg.rate, {samples.begin(), samples.end()}}, {}};
    for (const Seconds beat : beats)
        if (beat >= from && beat < from + length) piece.beats.push_back(beat - from);
    return piece;
}

beats::BeatAnalysis LabelledEcg::runAnalysis() const
{
    Recording recording;
    recording.channels = {ecg};
    return runBeatAnalysis(std::move(recording));
}

std::vector<std::filesystem::path> listWfdbHeaders(const std::filesystem::path& folder)
{
    std::vector<std::filesystem::path> headers;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        if (entry.path().extension() == ".hea") headers.push_back(entry.path());
    std::ranges::sort(headers);
    return headers;
}

LabelledEcg loadLabelledEcg(const std::filesystem::path& header)
{
    Recording recording = formats::readRecording(header).value();
    LabelledEcg labelled{std::move(recording.channels.front()), {}};
    for (const Annotation& annotation : recording.annotations) {
        if (!beats::classOfAnnotation(annotation.text)) continue;
        labelled.beats.push_back(annotation.at);
    }
    return labelled;
}

LabelledEcg withNoise(LabelledEcg clean, SeriesView noise, double decibels, std::size_t offset)
{
    std::vector<float>& samples = clean.ecg.samples;
    const std::size_t second = nearestIndex(clean.ecg.rate);
    const double height = median(toSeries(clean.beats, [&](Seconds beat) {
        const std::size_t first = saturatingSub(nearestIndex(beat * clean.ecg.rate), second / 20);
        const auto [low, high] =
            std::ranges::minmax(std::span(samples).subspan(first, std::min(second / 10, samples.size() - first)));
        return high - low;
    }));
    Series spreads;
    for (std::size_t first = 0; first + second <= noise.size(); first += second)
        spreads.push_back(standardDeviation(noise.subspan(first, second)));
    std::ranges::sort(spreads);
    const double spread = mean(SeriesView(spreads).subspan(spreads.size() / 20, spreads.size() * 9 / 10));

    const double gain = height / std::sqrt(8 * std::pow(10, decibels / 10)) / spread;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] += static_cast<float>(gain * noise[(i + offset) % noise.size()]);
    return clean;
}

Series loadMuscleNoise(const std::filesystem::path& data)
{
    const Channel noise = loadLabelledEcg(data / "noise/ma.hea").ecg;
    return {noise.samples.begin(), noise.samples.end()};
}

/// From the fifth minute on, the noise stress record alternates between two minutes with noise and two without.
Series loadElectrodeMotionNoise(const std::filesystem::path& data, std::size_t lead)
{
    const Channel stressed = formats::readRecording(data / "noise/118e_6.hea").value().channels.at(lead);
    const Channel clean = formats::readRecording(data / "mitdb/118.hea").value().channels.at(lead);
    Series noise;
    for (int part = 0; part < 6; ++part) {
        Series own;
        for (std::size_t i = nearestIndex((300.1 + 240 * part) * clean.rate);
             toDouble(i) < (419.9 + 240 * part) * clean.rate; ++i)
            own.push_back(stressed.samples[i] - clean.samples[i]);
        std::ranges::transform(own, std::back_inserter(noise),
                               [level = mean(own)](double value) { return value - level; });
    }
    return noise;
}

LabelledEcg loadElectrodeMotionAsEcg(const std::filesystem::path& data, std::size_t lead)
{
    const Series noise = loadElectrodeMotionNoise(data, lead);
    return {{"ECG", "mV", 360, {noise.begin(), noise.end()}}, {}};
}

beats::BeatAnalysis analyseChannelAlone(Recording recording, std::string_view name)
{
    std::erase_if(recording.channels, [name](const Channel& channel) { return channel.name != name; });
    return runBeatAnalysis(std::move(recording));
}

} // namespace sphygma::test
